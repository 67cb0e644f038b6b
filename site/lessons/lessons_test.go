package lessons_test

import (
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/examples"
	"gaplab/site/lessons"
	"gaplab/site/request"
)

type outcome struct {
	value, total, largest float64
	iterations            int64
}

func run(t *testing.T, lesson lessons.Lesson, trial lessons.Trial) outcome {
	t.Helper()
	sizes := map[string][2]int{
		examples.Text("office"):     {4, 9},
		examples.Text("workshop"):   {6, 30},
		examples.Text("renovation"): {3, 7},
	}
	in, err := new(request.Runner).Read(lesson.Text, trial.Options())
	if err != nil || sizes[lesson.Text] != [2]int{len(in.Agents), len(in.Jobs)} {
		t.Fatal(lesson.ID, "is not on the instance that it describes", err)
	}
	result, err := trial.Options().Run(t.Context(), in, nil, nil)
	if err != nil || trial.Algorithm == "auto" && result.Status != solve.Optimal {
		t.Fatal(lesson.ID, result, err)
	}
	checked, _ := gap.Check(in, result.Assignment)
	return outcome{
		value:      result.Objective.Float(),
		total:      checked.Total[1].Float(),
		largest:    slices.Max(checked.Load).Float(),
		iterations: result.Iterations,
	}
}

func TestEachFindingIsWhatItsExperimentGives(t *testing.T) {
	claims := map[string]func(o []outcome) bool{
		"greedy": func(o []outcome) bool { return o[0].value > 1.1*o[1].value },
		"local-optima": func(o []outcome) bool {
			return o[0].value > o[1].value && o[1].value > o[2].value && o[2].value > o[3].value
		},
		"annealing-tabu": func(o []outcome) bool {
			worse := max(o[1].value, o[2].value)
			return worse < o[0].value && worse <= 1.005*o[3].value && o[1].iterations > 10*o[2].iterations
		},
		"ants":        func(o []outcome) bool { return o[1].value < o[0].value && o[2].value == o[3].value },
		"fairness":    func(o []outcome) bool { return o[1].largest < o[0].largest && o[1].total > o[0].total },
		"uncertainty": func(o []outcome) bool { return o[0].value < o[1].value && o[1].value < o[2].value },
	}
	for _, lesson := range lessons.All() {
		var outcomes []outcome
		for _, trial := range lesson.Trials {
			outcomes = append(outcomes, run(t, lesson, trial))
		}
		if !claims[lesson.ID](outcomes) {
			t.Errorf("%q does not hold: %+v", lesson.Finding, outcomes)
		}
		right := slices.DeleteFunc(lesson.Choices, func(c lessons.Choice) bool { return !c.Right })
		if len(right) != 1 {
			t.Errorf("%s has %d right answers", lesson.ID, len(right))
		}
	}
}

func TestTheLessonOnFairnessDescribesItsCurve(t *testing.T) {
	all := lessons.All()
	lesson := all[slices.IndexFunc(all, func(l lessons.Lesson) bool { return l.Curve != "" })]
	in, err := new(request.Runner).Read(lesson.Text, request.Options{})
	if err != nil {
		t.Fatal(err)
	}
	curve, err := request.Options{Seed: 1}.Tradeoff(t.Context(), in, nil, nil)
	if err != nil || !curve.Complete || curve.By != "Hours" {
		t.Fatal(curve, err)
	}
	cost := map[float64]float64{}
	for _, point := range curve.Points {
		cost[point.Load.Float()] = point.Objective.Float()
	}
	last := curve.Points[len(curve.Points)-1].Load.Float()
	if last != 24 || cost[19]-cost[24] != 30 || cost[16]-cost[19] != 70 || cost[17] != 0 || cost[18] == 0 {
		t.Errorf("%q and %q do not hold: %v", lesson.Curve, lesson.Question, cost)
	}
}
