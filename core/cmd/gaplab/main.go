// Command gaplab solves, converts and studies generalized assignment problems, and serves the playground.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"syscall"
)

const usage = `Usage: gaplab COMMAND [FILE...] [FLAGS]

  solve       Solve an instance
  tradeoff    Find the least cost at each largest load
  check       Say how a file is read, or check an assignment against it
  map         Show what each table and column of a file is taken to be, and the flags that change it
  convert     Write an instance as JSON, CSV, a workbook, OR-Library text, LP or MPS
  generate    Make a random instance
  algorithms  List the algorithms, or describe one
  compare     Run several algorithms over instances and seeds
  tune        Find good parameters for an algorithm
  serve       Serve the playground on this computer

FILE may be - for standard input. "gaplab COMMAND --help" lists a command's flags.
Exit status: 0 an assignment was found, 1 none was, 2 bad input or usage.
`

// The exit statuses.
const (
	exitOK           = 0
	exitNoAssignment = 1
	exitBadInput     = 2
)

// errNoAssignment ends a command with exitNoAssignment and no further message.
var errNoAssignment = errors.New("no assignment")

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// After the first Ctrl-C, a second one ends the program at once.
	context.AfterFunc(ctx, stop)
	c := &console{ctx: ctx, in: os.Stdin, out: os.Stdout, log: os.Stderr, terminal: isTerminal(os.Stderr)}
	os.Exit(c.run(os.Args[1:]))
}

// run carries out a command line, and returns the exit status.
func (c *console) run(args []string) int {
	commands := map[string]func([]string) error{
		"solve": c.solve, "check": c.check, "convert": c.convert, "generate": c.generate,
		"algorithms": c.algorithms, "compare": c.compare, "tune": c.tune, "serve": c.serve, "tradeoff": c.tradeoff,
		"map": c.showMapping,
	}
	if len(args) == 0 {
		c.notef("%s", usage)
		return exitBadInput
	}
	if args[0] == "help" || args[0] == "--help" || args[0] == "-h" {
		c.printf("%s", usage)
		return exitOK
	}
	err := fmt.Errorf("%q is not a command\n\n%s", args[0], usage)
	if command := commands[args[0]]; command != nil {
		err = command(args[1:])
	}
	switch {
	case err == nil, errors.Is(err, flag.ErrHelp):
		return exitOK
	case errors.Is(err, errNoAssignment):
		return exitNoAssignment
	}
	c.notef("gaplab: %v", err)
	return exitBadInput
}
