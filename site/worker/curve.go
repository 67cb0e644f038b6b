package worker

import (
	"errors"
	"fmt"

	"gaplab/core/tradeoff"
)

// Curve is a curve of cost against fairness whose every point has passed the checker.
type Curve struct {
	*tradeoff.Curve
	Measure tradeoff.Measure
	// Answers has one for each point.
	Answers []*Answer
}

// StartCurve is Start for the curve of cost against fairness.
func (t *Task) StartCurve(job Job, progress func(*Curve), done func(*Curve, error)) {
	start(t, job, t.workers.Tradeoff, checkCurve, progress, done)
}

func checkCurve(job Job, curve *tradeoff.Curve) (*Curve, error) {
	measure, err := tradeoff.FindMeasure(job.Instance, job.Options.By)
	if err != nil {
		return nil, err
	}
	checked := &Curve{Curve: curve, Measure: measure}
	for at := range curve.Points {
		if err := checked.addAnswer(job, at); err != nil {
			return nil, failedCheck(fmt.Errorf("at point %d, %w", at+1, err))
		}
	}
	return checked, nil
}

// addAnswer holds a point to the instance, and to the point before it.
func (c *Curve) addAnswer(job Job, at int) error {
	point := &c.Points[at]
	evaluation, err := evaluate(job.Instance, &point.Result)
	if err != nil {
		return err
	}
	if load := c.Measure.Largest(evaluation); load != point.Load {
		return fmt.Errorf("it claims a largest load of %s, and has %s", point.Load.Grouped(), load.Grouped())
	}
	if at > 0 {
		before := &c.Points[at-1]
		rise := *point.Objective - *before.Objective
		if point.Load <= before.Load || rise == 0 || rise > 0 != job.Instance.Maximises() {
			return errors.New("it beats the point before it, or is beaten by it")
		}
	}
	c.Answers = append(c.Answers, &Answer{Result: &point.Result, Evaluation: evaluation})
	return nil
}
