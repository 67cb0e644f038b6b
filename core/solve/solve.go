// Package solve holds the catalogue of algorithms, and runs them.
package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"gaplab/core/gap"
	"gaplab/core/internal/explain"
	"gaplab/core/internal/reduce"
	"gaplab/core/internal/search"
)

// DefaultTimeLimit applies to the algorithms that have no rule of their own for stopping.
const DefaultTimeLimit = 10 * time.Second

// MaxSeed is the largest seed: the largest whole number that JavaScript holds exactly.
const MaxSeed = 1<<53 - 1

// MaxWorkers limits Options.Workers.
const MaxWorkers = 256

// Options say how to solve. The zero value runs the default solver.
type Options struct {
	// Algorithm is an id from the catalogue.
	Algorithm string
	Seed      uint64
	// A limit on time or iterations replaces the algorithm's own rule for stopping. Zero means none.
	TimeLimit  time.Duration
	Iterations int64
	// Workers is for algorithms that can use several. Zero means one per spare core, or 1 with an iteration limit.
	Workers int
	// Parameters override the algorithm's defaults, by name.
	Parameters map[string]string
	// Start is an assignment to begin from, by job or by place. It may be partial or overloaded.
	Start gap.Assignment
	// Record takes down the first decisions, for a replay.
	Record bool
	// Window takes down any stretch of the run instead, and ends the run there. It uses one worker.
	Window *Window
	// OnProgress receives the result so far, about ten times a second.
	OnProgress func(*Result)
	// Team makes this run one of several that share solutions. It is for workers that do not share memory.
	Team *Team
}

// Team connects a run to others on the same instance.
type Team struct {
	// Member counts from 0. Member 0 works on the bound.
	Member int
	// Trade is called every few hundredths of a second with the run's best assignment, or nil if that is no news.
	// It returns the others' news. These assignments are by place.
	Trade func(gap.Assignment) []gap.Assignment
}

func (o Options) check(in *gap.Instance) error {
	switch {
	case o.TimeLimit < 0 || o.Iterations < 0:
		return errors.New("a limit on time or iterations cannot be negative")
	case o.Workers < 0 || o.Workers > MaxWorkers:
		return fmt.Errorf("workers is %d, but must lie between 1 and %d", o.Workers, MaxWorkers)
	case o.Seed > MaxSeed:
		return fmt.Errorf("the seed is past the limit of %d", uint64(MaxSeed))
	case o.Window != nil && o.Record:
		return errors.New("record and window cannot be used together")
	case o.Window != nil && (o.Window.From < 0 || o.Window.Room < 0 || o.Window.Room > search.MaxWindowRoom):
		return fmt.Errorf("a window's from cannot be negative, and its room is at most %d", search.MaxWindowRoom)
	case o.Start != nil:
		_, err := gap.Check(in, o.Start)
		return err
	}
	return nil
}

// workers leaves a core spare. With a limit on iterations it is one by default, so that the run repeats.
func (o Options) workers() int {
	if o.Window != nil {
		return 1
	}
	if o.Workers == 0 && o.Iterations == 0 {
		return runtime.GOMAXPROCS(0) - 1
	}
	return o.Workers
}

// Solve runs an algorithm. If the context ends first it returns the best so far: an error means bad input.
func Solve(ctx context.Context, in *gap.Instance, options Options) (*Result, error) {
	started := time.Now()
	algorithm, err := Find(cmp.Or(options.Algorithm, "auto"))
	if err != nil {
		return nil, err
	}
	if err := in.Validate(); err != nil {
		return nil, err
	}
	if reason := algorithm.WhyNot(in); reason != "" {
		return nil, fmt.Errorf("%s does not apply: %s", algorithm.ID, reason)
	}
	values, err := algorithm.resolve(options.Parameters, len(in.Jobs))
	if err != nil {
		return nil, err
	}
	if err := options.check(in); err != nil {
		return nil, err
	}
	job := &job{algorithm: algorithm, values: values, options: options, model: reduce.Model(in), started: started}
	if reason := job.plainReason(); reason != "" {
		result := job.blank()
		result.Status = Infeasible
		result.Stop = Proved
		result.Reason = reason
		return result, nil
	}
	if workers := options.workers(); workers > 1 && algorithm.UsesWorkers(in) && options.Team == nil {
		return job.runTogether(ctx, workers)
	}
	return job.run(ctx, options.Team)
}

// job is a run that is ready to start.
type job struct {
	algorithm *Algorithm
	values    values
	options   Options
	model     *search.Model
	started   time.Time
}

// plainReason returns why the instance has no solution, or "" if that takes a search to tell.
func (j *job) plainReason() string {
	reason := explain.Infeasible(j.model.Instance)
	if reason == "" && j.model.HasHomelessJob() {
		return explain.General(j.model.Instance)
	}
	return reason
}

func (j *job) blank() *Result {
	return &Result{Status: Unknown, Algorithm: j.algorithm.ID, Seed: j.options.Seed, Workers: 1, Seconds: j.seconds()}
}

func (j *job) seconds() float64 { return float64(time.Since(j.started).Microseconds()) / 1e6 }

func (j *job) run(ctx context.Context, team *Team) (*Result, error) {
	options := j.options
	h := &host{
		job:          j,
		ctx:          ctx,
		team:         team,
		limit:        options.TimeLimit,
		nextProgress: firstProgress,
		nextTrade:    tradeInterval,
		traded:       search.NoSolution,
	}
	limited := options.TimeLimit > 0 || options.Iterations > 0
	if !limited && j.algorithm.Family == DefaultFamily {
		h.limit = DefaultTimeLimit
	}
	member := 0
	if team != nil {
		member = team.Member
	}
	// Each member has a range of seeds to itself.
	seed := options.Seed + uint64(member)*(MaxSeed+1)
	run := search.NewRun(j.model, seed, options.Iterations, h)
	run.OpenEnded = limited
	run.Worker = member
	h.run = run
	if options.Start != nil {
		teams, err := j.model.Instance.TeamsOf(options.Start)
		if err != nil {
			return nil, err
		}
		run.Start = j.model.Adopt(teams)
	}
	if options.Record && member == 0 {
		run.Recorder = &search.Recorder{}
	}
	if options.Window != nil && member == 0 {
		run.Camera = search.NewCamera(j.model.Instance, *options.Window, h.amount)
	}
	j.algorithm.run(run, j.values)
	run.Finish()
	return h.finish()
}
