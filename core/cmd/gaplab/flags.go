package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// flags is a flag set whose flags may stand before or after the other arguments.
type flags struct {
	*flag.FlagSet
	c *console
}

func (c *console) newFlags(synopsis string) flags {
	set := flag.NewFlagSet(synopsis, flag.ContinueOnError)
	set.SetOutput(io.Discard)
	return flags{FlagSet: set, c: c}
}

// parse sets the flags, and returns the other arguments. After printing help it returns flag.ErrHelp.
func (f flags) parse(args []string) (rest []string, err error) {
	for len(args) > 0 {
		err := f.Parse(args)
		if errors.Is(err, flag.ErrHelp) {
			f.help()
			return nil, err
		}
		if err != nil {
			// The flag package writes one dash, and the help has two.
			message := strings.Replace(err.Error(), " -", " --", 1)
			command := strings.Fields(f.Name())[0]
			return nil, fmt.Errorf("%s; see gaplab %s --help", message, command)
		}
		used := len(args) - f.NArg()
		if used > 0 && args[used-1] == "--" {
			return append(rest, f.Args()...), nil
		}
		args = f.Args()
		if len(args) > 0 {
			rest = append(rest, args[0])
			args = args[1:]
		}
	}
	return rest, nil
}

func (f flags) help() {
	f.c.printf("Usage: gaplab %s\n\n", f.Name())
	var rows [][]string
	f.VisitAll(func(each *flag.Flag) {
		value, text := flag.UnquoteUsage(each)
		rows = append(rows, []string{"  --" + each.Name + " " + value, text})
	})
	f.c.printTable(rows)
}

// settings adds a flag that may be repeated, each time with NAME=VALUE.
func (f flags) settings(name, usage string, set func(name, value string)) {
	f.Func(name, usage, func(text string) error {
		name, value, found := strings.Cut(text, "=")
		if !found {
			return errors.New("write it as NAME=VALUE")
		}
		set(name, value)
		return nil
	})
}

// amount adds a flag whose value is a positive amount.
func (f flags) amount(into *gap.Amount, name, usage string) {
	f.Func(name, usage, func(text string) (err error) {
		*into, err = gap.ParseAmount(text)
		if err == nil && *into <= 0 {
			return errors.New("it must be above 0")
		}
		return err
	})
}

// limits adds the flags that end a run.
func (f flags) limits(options *solve.Options) {
	f.Func("time", "stop after this `TIME`, such as 10s, 500ms or 2m", func(text string) (err error) {
		// A bare number is seconds.
		if _, err := strconv.ParseFloat(text, 64); err == nil {
			text += "s"
		}
		options.TimeLimit, err = time.ParseDuration(text)
		if err != nil || options.TimeLimit <= 0 {
			return errors.New("give a time above zero, such as 10s")
		}
		return nil
	})
	f.Func("iterations", "stop after `N` iterations, which makes the run repeatable", func(text string) (err error) {
		options.Iterations, err = strconv.ParseInt(text, 10, 64)
		if err != nil || options.Iterations < 1 {
			return errors.New("give a whole number above zero")
		}
		return nil
	})
}
