package solve_test

import (
	"context"
	"flag"
	"fmt"
	"hash/crc32"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/generate"
	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func read(t *testing.T, text string) *gap.Instance {
	t.Helper()
	document, err := format.ReadText(text, nil)
	if err != nil {
		t.Fatal(err)
	}
	return document.Entries[0].Instance
}

func generated(kind string, agents, jobs int) *gap.Instance {
	in, _ := generate.Recipe{Type: kind, Agents: agents, Jobs: jobs, Seed: 7}.Instance()
	return in
}

func instanceFor(algorithm *solve.Algorithm) *gap.Instance {
	if in := generated("d", 6, 40); algorithm.WhyNot(in) == "" {
		return in
	}
	return generated("bottleneck", 4, 30)
}

// This runs natively and as WebAssembly against one file, so it also shows that the two agree.
// Shared links depend on it.
func TestRunsMatchTheGoldenFile(t *testing.T) {
	maxMin := generated("fuzzy", 5, 25)
	maxMin.Fuzzy.Model = gap.MaxMin
	several, _ := generate.Recipe{Type: "e", Agents: 8, Jobs: 70, Resources: 3}.Instance()
	instances := []*gap.Instance{
		generated("d", 12, 100), generated("osman", 5, 30), several, generated("bottleneck", 6, 60), maxMin,
	}
	instances = append(instances, withFurtherRules()...)
	var got strings.Builder
	for _, in := range instances {
		for _, algorithm := range solve.Algorithms() {
			if algorithm.WhyNot(in) != "" {
				continue
			}
			limit := int64(400)
			if strings.HasSuffix(algorithm.ID, "sa") {
				// An iteration of annealing is a single move.
				limit = 40_000
			}
			r := run(t, in, solve.Options{Algorithm: algorithm.ID, Seed: 3, Iterations: limit})
			checksum := crc32.ChecksumIEEE(fmt.Append(nil, r.Assignment))
			fmt.Fprintf(&got, "%s, %s: %v %v %d %08x\n",
				in.Name, algorithm.ID, r.Objective, r.Bound, r.Iterations, checksum)
		}
	}
	if *update {
		if err := os.WriteFile("testdata/runs.txt", []byte(got.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, _ := os.ReadFile("testdata/runs.txt")
	for line := range strings.Lines(got.String()) {
		if !strings.Contains(string(want), line) {
			t.Errorf("not in the golden file: %s", line)
		}
	}
}

func TestIterationsRepeatAnyRun(t *testing.T) {
	longest := 100
	if testing.Short() {
		longest = 30
	}
	for _, algorithm := range solve.Algorithms() {
		in := instanceFor(algorithm)
		// Without a limit the method goes by its own rule, and may finish before it is interrupted.
		for _, limit := range []time.Duration{time.Hour, 0} {
			for _, polls := range []int{3, 14, longest} {
				ctx := &countdown{Context: t.Context(), left: polls}
				first := runUntil(t, ctx, in, solve.Options{Algorithm: algorithm.ID, TimeLimit: limit})
				if first.Iterations == 0 {
					t.Fatalf("%s makes no iteration in %d polls", algorithm.ID, polls)
				}
				again := run(t, in, solve.Options{Algorithm: algorithm.ID, Iterations: first.Iterations})
				if !slices.Equal(again.Assignment, first.Assignment) || !reflect.DeepEqual(again.Bound, first.Bound) {
					t.Errorf("%s, stopped by %s: %d iterations give %v, then %v",
						algorithm.ID, first.Stop, first.Iterations, first.Objective, again.Objective)
				}
			}
		}
	}
}

func TestATimeLimitEndsARun(t *testing.T) {
	if result := run(t, generated("d", 20, 200), solve.Options{TimeLimit: 1}); result.Stop != solve.TimeLimit {
		t.Errorf("the run is stopped by %q", result.Stop)
	}
}

// replay fails unless a recorded run is like one that is not, and its frames make sense.
// It returns the run, and whether a frame shows its result.
func replay(t *testing.T, in *gap.Instance, algorithm *solve.Algorithm) (recorded *solve.Result, sawBest bool) {
	t.Helper()
	options := solve.Options{Algorithm: algorithm.ID, Iterations: 300}
	plain := run(t, in, options)
	options.Record = true
	recorded = run(t, in, options)
	frames := recorded.Recording.Frames
	if !slices.Equal(plain.ByPlace(in), recorded.ByPlace(in)) || len(frames) < 3 || len(frames) > 2000 {
		t.Fatalf("%s: %v without recording, %v with %d frames",
			algorithm.ID, plain.Objective, recorded.Objective, len(frames))
	}
	shown := slices.Repeat(gap.Assignment{gap.None}, in.PlaceCount())
	for _, frame := range frames {
		listed := slices.ContainsFunc(algorithm.Steps, func(s solve.Step) bool { return s.ID == frame.Step })
		if !listed || strings.Contains(frame.Text, "%!") {
			t.Fatalf("%s: step %q is not in the pseudocode, or %q is garbled", algorithm.ID, frame.Step, frame.Text)
		}
		for _, change := range frame.Changes {
			shown[change[0]] = change[1]
		}
		sawBest = sawBest || slices.Equal(shown, recorded.ByPlace(in))
	}
	return recorded, sawBest
}

func TestRecordingTellsTheTruthAndChangesNothing(t *testing.T) {
	for _, algorithm := range solve.Algorithms() {
		recorded, sawBest := replay(t, instanceFor(algorithm), algorithm)
		complete := !recorded.Recording.Full && algorithm.Family != solve.DefaultFamily
		if complete && recorded.Assignment != nil && !sawBest {
			t.Errorf("%s: the replay never shows the result", algorithm.ID)
		}
	}
}

func TestCancellingKeepsTheBest(t *testing.T) {
	for _, workers := range []int{1, 3} {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		var seen *gap.Amount
		onProgress := func(r *solve.Result) {
			seen = r.Objective
			if seen != nil {
				cancel()
			}
		}
		options := solve.Options{Workers: workers, TimeLimit: time.Hour, OnProgress: onProgress}
		result := runUntil(t, ctx, generated("d", 20, 200), options)
		if result.Stop != solve.Cancelled || *result.Objective > *seen || result.Workers != workers {
			t.Errorf("got %+v after seeing %v", result, seen)
		}
	}
}

func TestTheTraceStaysBounded(t *testing.T) {
	result := run(t, generated("d", 10, 300), solve.Options{Algorithm: "cattrysse-sa", Iterations: 300_000})
	points := len(result.Trace)
	best := *result.Trace[points-1].Best
	if points > solve.MaxTracePoints || best != result.Objective.Float() || result.Stop != solve.IterationLimit {
		t.Errorf("%d points end at %v, stopped by %s", points, best, result.Stop)
	}
}

func TestBadOptionsAreNamed(t *testing.T) {
	for want, options := range map[string]solve.Options{
		`"tabu" is not an algorithm`:    {Algorithm: "tabu"},
		`no parameter "tenur"`:          {Algorithm: "ts1", Parameters: map[string]string{"tenur": "3"}},
		`tenure is "NaN"`:               {Algorithm: "ts1", Parameters: map[string]string{"tenure": "NaN"}},
		`tenure is "n/0"`:               {Algorithm: "ts1", Parameters: map[string]string{"tenure": "n/0"}},
		"one of R1, R2":                 {Algorithm: "ts1", Parameters: map[string]string{"restriction": "R3"}},
		"it minimises the largest load": {Algorithm: "mits"},
		"cannot be negative":            {Iterations: -1},
		"one per job":                   {Start: gap.Assignment{0}},
	} {
		_, err := solve.Solve(t.Context(), generated("c", 3, 9), options)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSuggestedLevelsAreValid(t *testing.T) {
	for _, algorithm := range solve.Algorithms() {
		for _, p := range algorithm.Parameters {
			for _, level := range p.Levels {
				err := algorithm.CheckParameters(map[string]string{p.Name: level})
				if err != nil || len(p.Levels) != 3 {
					t.Errorf("%s: %v, levels %q", algorithm.ID, err, p.Levels)
				}
			}
		}
	}
}

func TestReasonsUseTheInstancesNames(t *testing.T) {
	const head = `{"agents":["Ada","Ben"],"jobs":["Audit","Backup","Desk"],"cost":[[1,1,1],[1,1,1]],`
	for _, c := range []struct{ rest, want string }{{
		rest: `"resources":[{"name":"Hours","demand":[4,5,40],"capacity":[30,20]}]`,
		want: "Desk fits nobody: at best it needs 40 (Hours) of Ada, who has 30",
	}, {
		rest: `"resources":[{"demand":[33,33,33],"capacity":[35,40]}]`,
		want: "the 3 jobs need at least 99, and the agents have 75 in all",
	}, {
		rest: `"resources":[{"demand":[4,5,1],"capacity":8}],"pinned":[0,0,null]`,
		want: "the pins overload Ada: Audit and Backup need 9, and Ada has 8",
	}, {
		rest: `"resources":[{"demand":[4,5,1],"capacity":8}],"allowed":[[1,1,1],[0,0,1]]`,
		want: "Audit and Backup need at least 9, and those who can take them (Ada) have 8",
	}, {
		rest: `"allowed":[[1,0,1],[1,0,1]]`,
		want: "no agent may take Backup",
	}, {
		rest: `"maxJobs":1`,
		want: "3 places under the job limit",
	}} {
		result := run(t, read(t, head+c.rest+"}"), solve.Options{Algorithm: "ts1"})
		if result.Status != solve.Infeasible || !strings.Contains(result.Reason, c.want) {
			t.Errorf("got %s: %q, want %q", result.Status, result.Reason, c.want)
		}
	}
}

func TestPublishedOptimaAreProved(t *testing.T) {
	for file := 1; file <= 12; file++ {
		document, err := format.Read(testkit.Shared(t, fmt.Sprintf("instances/orlib/gap%d.txt", file)), nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, entry := range document.Entries {
			mustProve(t, entry.Instance, &entry.Benchmark.BestKnown)
		}
	}
}

func TestBektursExample(t *testing.T) {
	text, err := os.ReadFile("../../site/examples/shifts.csv")
	if err != nil {
		t.Fatal(err)
	}
	in := read(t, string(text))
	mustProve(t, in, new(gap.Whole(269)))
	if result := run(t, in, solve.Options{Algorithm: "mits", Seed: 1}); *result.Objective != gap.Whole(269) {
		t.Errorf("mits gives %s", result.Objective)
	}
}

func ExampleSolve() {
	document, _ := format.ReadText(`{
		"cost": [[4, 2.5, null], [3, 6, 5]],
		"resources": [{"demand": [[2, 3, 4], [3, 3, 2]], "capacity": [5, 6]}]
	}`, nil)
	result, _ := solve.Solve(context.Background(), document.Entries[0].Instance, solve.Options{})
	fmt.Println(result.Status, result.Objective, result.Assignment)
	// Output: optimal 10.5 [1 0 1]
}
