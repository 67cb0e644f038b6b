package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"text/tabwriter"
	"unicode"
)

// console is a command's context and streams.
type console struct {
	ctx      context.Context
	in       io.Reader
	out, log io.Writer
	// terminal means that the log is one, so progress may overwrite its line.
	terminal bool
}

// eraseLine returns a terminal's cursor to the start of its line, and clears the line.
const eraseLine = "\r\x1b[K"

func isTerminal(file *os.File) bool {
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// printf writes a result to standard output.
func (c *console) printf(format string, args ...any) { _, _ = fmt.Fprintf(c.out, format, args...) }

// notef writes a line to the log.
func (c *console) notef(format string, args ...any) {
	_, _ = fmt.Fprintln(c.log, printable(fmt.Sprintf(format, args...)))
}

// progressf overwrites the last line of a terminal, and says nothing elsewhere.
func (c *console) progressf(format string, args ...any) {
	if c.terminal {
		_, _ = fmt.Fprintf(c.log, eraseLine+format, args...)
	}
}

func (c *console) clearProgress() { c.progressf("") }

// printable keeps a name from sending commands to the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\n' && unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

func (c *console) printTable(rows [][]string) {
	const padding = 2
	table := tabwriter.NewWriter(c.out, 0, 0, padding, ' ', 0)
	for _, row := range rows {
		cells := make([]string, len(row))
		for at, cell := range row {
			cells[at] = strings.ReplaceAll(printable(cell), "\n", " ")
		}
		_, _ = fmt.Fprintln(table, strings.Join(cells, "\t"))
	}
	_ = table.Flush()
}
