package compare

import (
	"errors"
	"fmt"
	"slices"

	"gaplab/core/experiment"
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/link"
	"gaplab/site/ui/form"
)

// arrayLevels is how many values each parameter needs when several are varied.
const arrayLevels = 3

// chooseTuned also turns the generator to instances that the algorithm applies to.
func (l *Lab) chooseTuned(id string) {
	l.form.Base = id
	l.form.Factors = experiment.Factors(form.Algorithm(id))
	clear(l.setAside)
	balancesLoads := id == "mits" || id == "bottleneck-ts"
	switch {
	case balancesLoads:
		l.form.Family["type"] = "bottleneck"
	case l.form.Family["type"] == "bottleneck":
		l.form.Family["type"] = "c"
	}
	l.changed()
}

// vary turns a parameter's levels off, or brings back the ones that it last had, or else the suggested ones.
func (l *Lab) vary(at int, p solve.Parameter, on bool) {
	factor := &l.form.Factors[at]
	switch {
	case !on:
		l.setAside[p.Name], factor.Levels = factor.Levels, nil
	case l.setAside[p.Name] != nil:
		factor.Levels = l.setAside[p.Name]
	default:
		factor.Levels = slices.Clone(p.Levels)
	}
	l.changed()
}

// givenLevels leaves out the empty levels that typing leaves.
func givenLevels(factor experiment.Factor) []string {
	return slices.DeleteFunc(slices.Clone(factor.Levels), func(level string) bool { return level == "" })
}

// variedFactors returns the parameters that have levels.
func variedFactors(study link.Study) []experiment.Factor {
	var factors []experiment.Factor
	for _, factor := range study.Factors {
		if levels := givenLevels(factor); len(levels) > 0 {
			factors = append(factors, experiment.Factor{Name: factor.Name, Levels: levels})
		}
	}
	return factors
}

// levelsFault says which of a parameter's levels the algorithm would refuse, or returns nil.
func levelsFault(algorithm *solve.Algorithm, factor experiment.Factor) error {
	p, known := parameterOf(algorithm, factor.Name)
	for _, level := range givenLevels(factor) {
		if !known {
			return fmt.Errorf("this algorithm has no parameter %q: untick it", factor.Name)
		}
		if err := form.CheckValue(algorithm, p, level); err != nil {
			return err
		}
	}
	return nil
}

func readDesign(study link.Study) (*experiment.Design, error) {
	algorithm, err := solve.Find(study.Base)
	if err != nil {
		return nil, fmt.Errorf("there is no algorithm called %q: choose one from the list", study.Base)
	}
	base := experiment.Variant{Algorithm: study.Base, Name: form.VariantName(study.Base, nil)}
	design := &experiment.Design{Base: base, Factors: variedFactors(study)}
	switch {
	case algorithm.Parameters == nil:
		return nil, errors.New(base.Name + " has no parameters to tune: choose another algorithm")
	case design.Factors == nil:
		return nil, errors.New("tick at least one parameter, and give it values to try")
	}
	for _, factor := range design.Factors {
		p, _ := parameterOf(algorithm, factor.Name)
		has := p.Label + " has " + gap.Count(len(factor.Levels), "value")
		switch err := levelsFault(algorithm, factor); {
		case err != nil:
			return nil, err
		case len(design.Factors) > 1 && len(factor.Levels) != arrayLevels:
			return nil, errors.New(has + ", but each parameter needs three when several are varied")
		case len(factor.Levels) == 1:
			return nil, errors.New(has + ", but needs at least two")
		}
	}
	return design, design.Check()
}
