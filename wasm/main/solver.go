//go:build js && wasm

package main

import (
	"cmp"
	"context"
	"encoding/json"
	"syscall/js"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/request"
	"gaplab/wasm/dom"
)

// helperDelay is the seconds that a run lasts before it asks for helpers.
// They take a while to start, so a run that is over at once does without.
const helperDelay = 0.1

// solver serves the messages of one worker, which assets/js/worker.js passes to and from assets/js/gaplab.js.
//
// It receives "solve", "stop" and "incumbent". While it solves it sends "progress", "incumbent" and "start-helpers",
// and it ends with "done" or "error".
type solver struct {
	host   js.Value
	runner request.Runner
	stop   context.CancelFunc
	// inbox holds the incumbents that other workers have sent since the last exchange.
	inbox []gap.Assignment
}

func runSolver(host js.Value) {
	s := &solver{host: host, stop: func() {}}
	host.Set("receive", js.FuncOf(func(_ js.Value, args []js.Value) any {
		s.receive(args[0])
		return nil
	}))
}

func (s *solver) receive(message js.Value) {
	switch message.Get("type").String() {
	case "solve":
		ctx, stop := context.WithCancel(context.Background())
		s.stop = stop
		s.inbox = nil
		go func() {
			defer stop()
			result, err := s.solve(ctx, message)
			if err != nil {
				s.send("error", err.Error())
				return
			}
			s.sendResult("done", result)
		}()
	case "stop":
		s.stop()
	case "incumbent":
		var assignment gap.Assignment
		if json.Unmarshal([]byte(message.Get("text").String()), &assignment) == nil {
			s.inbox = append(s.inbox, assignment)
		}
	}
}

func (s *solver) solve(ctx context.Context, message js.Value) (*solve.Result, error) {
	options, err := request.Parse(message.Get("options").String())
	if err != nil {
		return nil, err
	}
	in, err := s.runner.Read(message.Get("text").String(), options)
	if err != nil {
		return nil, err
	}
	algorithm, err := solve.Find(cmp.Or(options.Algorithm, "auto"))
	if err != nil {
		return nil, err
	}
	parallel := message.Get("team").Bool() && algorithm.UsesWorkers(in)
	exchange := func(incumbent gap.Assignment) []gap.Assignment {
		if incumbent != nil && parallel {
			s.sendIncumbent(incumbent)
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
	return options.Run(ctx, in, &solve.Team{Member: message.Get("member").Int(), Trade: exchange}, progress)
}

// readInbox yields to the event loop, since a busy worker receives no messages, and then empties the inbox.
func (s *solver) readInbox() []gap.Assignment {
	_, _ = dom.Await(s.host.Call("pause"))
	received := s.inbox
	s.inbox = nil
	return received
}

func (s *solver) send(kind string, body any) { s.host.Call("send", kind, body) }

func (s *solver) sendIncumbent(incumbent gap.Assignment) {
	text, err := json.Marshal(incumbent)
	if err != nil {
		s.send("error", err.Error())
		return
	}
	s.send("incumbent", string(text))
}

func (s *solver) sendResult(kind string, result *solve.Result) {
	fields, err := rawFields(result)
	if err != nil {
		s.send("error", err.Error())
		return
	}
	s.send(kind, fields)
}
