package app_test

import (
	"context"

	"gaplab/core/tradeoff"
	"gaplab/site/request"
)

func (p *tab) Tradeoff(
	text string, options request.Options, progress func(*tradeoff.Curve), done func(*tradeoff.Curve, error),
) func() {
	p.asked = options
	ctx, cancel := context.WithCancel(p.t.Context())
	p.After(p.solveTime, func() {
		in, err := p.runner.Read(text, options)
		if err != nil {
			done(nil, err)
			return
		}
		options.Iterations = p.iterations
		curve, err := options.Tradeoff(ctx, in, nil, progress)
		for at := 0; err == nil && p.tamper != nil && at < len(curve.Points); at++ {
			p.tamper(&curve.Points[at].Result)
		}
		// The progress is on the page for a moment.
		p.After(0, func() { done(curve, err) })
	})
	return cancel
}
