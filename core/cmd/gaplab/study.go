package main

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"gaplab/core/experiment"
	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
)

// studyRunner is what compare and tune share: their flags, their instances and the log of their runs.
type studyRunner struct {
	*console
	options        solve.Options
	answers        format.Answers
	seeds, workers int
	json           bool
	// A shard does every shards-th run, from its own number on.
	shard, shards int
	runLog        runLog

	subjects []experiment.Subject
	origins  []origin
}

// studyRunner adds the flags of a study.
func (f flags) studyRunner(defaultSeeds int) *studyRunner {
	r := &studyRunner{console: f.c, answers: f.answers(), shard: 1, shards: 1}
	f.limits(&r.options)
	f.IntVar(&r.seeds, "seeds", defaultSeeds, fmt.Sprintf("run seeds 1 to `N` (default %d)", defaultSeeds))
	f.IntVar(&r.workers, "workers", runtime.GOMAXPROCS(0), "do `N` runs at a time (default: one per core)")
	f.BoolVar(&r.json, "json", false, "print each run as a line of JSON when it ends, instead of tables")
	f.StringVar(&r.runLog.path, "log", "", "append each run to this `FILE`, and skip the runs that it already holds")
	f.Func("shard", "do only part `K/N` of the runs; join the logs and run again for the tables", r.setShard)
	return r
}

func (r *studyRunner) setShard(text string) error {
	_, err := fmt.Sscanf(text, "%d/%d", &r.shard, &r.shards)
	if err != nil || r.shard < 1 || r.shard > r.shards {
		return errors.New("write it as K/N, with K from 1 to N")
	}
	return nil
}

// load reads every instance of the files, and the log.
func (r *studyRunner) load(paths []string) error {
	if len(paths) == 0 || r.workers < 1 {
		return errors.New("name at least one file, and at least one worker")
	}
	for _, path := range paths {
		document, err := r.readDocument([]string{path}, r.answers)
		if err != nil {
			return err
		}
		for at, entry := range document.Entries {
			if entry.ObjectiveAssumed && at == 0 {
				r.notef("%s does not give its objective, so it is minimised.", path)
			}
			r.subjects = append(r.subjects, experiment.SubjectOf(entry))
			r.origins = append(r.origins, originOf(path, at+1, entry.Instance))
		}
	}
	if err := r.runLog.load(); err != nil {
		return err
	}
	if count := r.runLog.otherRevisions; count > 0 {
		r.notef("Not used: %s in the log, made by another version of the algorithm.", gap.Count(count, "run"))
	}
	return nil
}

// runStudy does the runs that the log lacks, and reports whether the study is complete.
func (r *studyRunner) runStudy(variants []experiment.Variant) (*experiment.Summary, bool, error) {
	study := &experiment.Study{Subjects: r.subjects, Variants: variants, Seeds: r.seeds}
	runs, err := study.Plan()
	if err != nil {
		return nil, false, err
	}
	var pending []*experiment.Run
	for at := range runs {
		run := &runs[at]
		run.Result = r.runLog.find(r.entryOf(study, run))
		if run.Result == nil && at%r.shards == r.shard-1 {
			pending = append(pending, run)
		}
	}
	if len(pending) < len(runs) {
		r.notef("%d of %d runs are to do.", len(pending), len(runs))
	}
	err = r.runAll(study, pending)
	summary := study.Summarise(runs)
	return summary, len(summary.Runs) == len(runs), err
}

// entryOf returns a run's entry in the log, with only as much of the result as identifies the run.
func (r *studyRunner) entryOf(study *experiment.Study, run *experiment.Run) logEntry {
	variant := study.Variants[run.Variant]
	return logEntry{
		origin:         r.origins[run.Subject],
		Parameters:     variant.Parameters,
		TimeLimit:      r.options.TimeLimit.Seconds(),
		IterationLimit: r.options.Iterations,
		Revision:       revisionOf(variant.Algorithm),
		Result:         solve.Result{Algorithm: variant.Algorithm, Seed: run.Seed},
	}
}

// runAll does the runs in parallel, until they are done, one fails or the command is interrupted.
func (r *studyRunner) runAll(study *experiment.Study, pending []*experiment.Run) error {
	queue := newRunQueue(r.console, pending)
	var group sync.WaitGroup
	for range min(r.workers, len(pending)) {
		group.Go(func() {
			for run := queue.next(); run != nil; run = queue.next() {
				result, err := r.solveRun(study, run)
				switch {
				case err != nil:
					queue.fail(err)
				case result.Stop != solve.Cancelled:
					queue.finish(func() error { return r.record(study, run, result) })
				}
			}
		})
	}
	group.Wait()
	r.clearProgress()
	return errors.Join(queue.errs...)
}

func (r *studyRunner) solveRun(study *experiment.Study, run *experiment.Run) (*solve.Result, error) {
	variant := study.Variants[run.Variant]
	options := r.options
	options.Algorithm = variant.Algorithm
	options.Parameters = variant.Parameters
	options.Seed = run.Seed
	options.Workers = 1
	return solve.Solve(r.ctx, study.Subjects[run.Subject].Instance, options)
}

// record keeps a run's result for the summary, logs it, and prints it if the flags ask for JSON.
func (r *studyRunner) record(study *experiment.Study, run *experiment.Run, result *solve.Result) error {
	run.Result = experiment.Slim(result)
	entry := r.entryOf(study, run)
	entry.Result = *withoutTrace(result)
	line, err := r.runLog.add(entry)
	if r.json {
		r.clearProgress()
		r.printf("%s", line)
	}
	return err
}

// requireAssignment returns errNoAssignment unless some run found one.
func requireAssignment(summary *experiment.Summary) error {
	if slices.ContainsFunc(summary.Runs, func(run experiment.Run) bool { return run.Result.Objective != nil }) {
		return nil
	}
	return errNoAssignment
}
