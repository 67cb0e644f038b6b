//go:build js && wasm

package main

import (
	"cmp"
	"context"
	"encoding/json"
	"syscall/js"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/core/tradeoff"
	"gaplab/site/request"
	"gaplab/wasm/dom"
)

// helperDelay is the seconds that a run lasts before it asks for helpers.
// They take a while to start, so a run that is over at once does without.
const helperDelay = 0.1

// solver serves the messages of one worker, which assets/js/worker.js passes to and from assets/js/gaplab.js.
//
// It receives "solve", "tradeoff", "stop" and "incumbent". While it works it sends "notice", "progress", "incumbent"
// and "start-helpers", and it ends with "done" or "error".
type solver struct {
	host   js.Value
	runner request.Runner
	stop   context.CancelFunc
	// inbox holds the incumbents that other workers have sent since the last exchange.
	inbox []gap.Assignment
}

func runSolver(host js.Value) {
	s := &solver{host: host, stop: func() {}}
	lendReadersToWorker(host.Get("readers"))
	host.Set("receive", js.FuncOf(func(_ js.Value, args []js.Value) any {
		s.receive(args[0])
		return nil
	}))
}

func (s *solver) receive(message js.Value) {
	switch message.Get("type").String() {
	case "solve":
		s.start(message, s.solve)
	case "tradeoff":
		s.start(message, s.tradeoff)
	case "stop":
		s.stop()
	case "incumbent":
		var assignment gap.Assignment
		if json.Unmarshal([]byte(message.Get("text").String()), &assignment) == nil {
			s.inbox = append(s.inbox, assignment)
		}
	}
}

// work carries out a request on its instance, and sends "done" unless it fails.
type work func(ctx context.Context, message js.Value, in *gap.Instance, options request.Options) error

func (s *solver) start(message js.Value, do work) {
	ctx, stop := context.WithCancel(context.Background())
	s.stop = stop
	s.inbox = nil
	go func() {
		defer stop()
		if err := s.carryOut(ctx, message, do); err != nil {
			s.send("error", err.Error())
		}
	}()
}

func (s *solver) carryOut(ctx context.Context, message js.Value, do work) error {
	options, err := request.Parse(message.Get("options").String())
	if err != nil {
		return err
	}
	entry, err := s.runner.Entry(message.Get("text").String(), options)
	if err != nil {
		return err
	}
	if options.Notices && !message.Get("member").Truthy() {
		for _, notice := range entry.Notices() {
			s.send("notice", notice)
		}
	}
	return do(ctx, message, entry.Instance, options)
}

func (s *solver) tradeoff(ctx context.Context, _ js.Value, in *gap.Instance, options request.Options) error {
	curve, err := options.Tradeoff(ctx, in, s.pause, func(curve *tradeoff.Curve) { s.sendJSON("progress", curve) })
	if err == nil {
		s.sendJSON("done", curve)
	}
	return err
}

func (s *solver) solve(ctx context.Context, message js.Value, in *gap.Instance, options request.Options) error {
	algorithm, err := solve.Find(cmp.Or(options.Algorithm, "auto"))
	if err != nil {
		return err
	}
	parallel := message.Get("team").Bool() && algorithm.UsesWorkers(in)
	exchange := func(incumbent gap.Assignment) []gap.Assignment {
		if incumbent != nil && parallel {
			s.sendJSON("incumbent", incumbent)
		}
		return s.readInbox()
	}
	progress := func(result *solve.Result) {
		if !options.Brief {
			s.sendResult("progress", result)
		}
		if parallel && result.Seconds > helperDelay {
			s.send("start-helpers", nil)
		}
	}
	result, err := options.Run(ctx, in, &solve.Team{Member: message.Get("member").Int(), Trade: exchange}, progress)
	if err == nil {
		s.sendResult("done", result)
	}
	return err
}

// pause yields to the event loop, since a busy worker receives no messages.
func (s *solver) pause() { _, _ = dom.Await(s.host.Call("pause")) }

// readInbox lets waiting messages in, and then empties the inbox.
func (s *solver) readInbox() []gap.Assignment {
	s.pause()
	received := s.inbox
	s.inbox = nil
	return received
}

func (s *solver) send(kind string, body any) { s.host.Call("send", kind, body) }

func (s *solver) sendJSON(kind string, value any) {
	text, err := json.Marshal(value)
	if err != nil {
		s.send("error", err.Error())
		return
	}
	s.send(kind, string(text))
}

func (s *solver) sendResult(kind string, result *solve.Result) {
	fields, err := rawFields(result)
	if err != nil {
		s.send("error", err.Error())
		return
	}
	s.send(kind, fields)
}
