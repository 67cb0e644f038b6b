package tables

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// order returns where each of the main table's agents or jobs stands in another piece: by name if both have names.
// Missing ones are −1, which only a sparse piece may have.
func order(p *piece, names []string, count int, wanted []string, wantedCount int, kind string, sparse bool) ([]int, error) {
	places := make([]int, wantedCount)
	if names == nil || wanted == nil || slices.Equal(names, wanted) {
		if count != wantedCount && (count != 1 || names != nil && wanted != nil || !p.list) {
			return nil, fmt.Errorf("%s has values for %s, but there are %d", p, gap.Count(count, kind), wantedCount)
		}
		for at := range places {
			places[at] = min(at, count-1)
		}
		return places, nil
	}
	unused := make(map[string]int, count)
	for at, name := range names {
		if _, twice := unused[cell.Fold(name)]; twice {
			return nil, fmt.Errorf("%s names the %s %s twice", p, kind, reading.Quote(name))
		}
		unused[cell.Fold(name)] = at
	}
	missing := ""
	for at, name := range wanted {
		place, found := unused[cell.Fold(name)]
		if delete(unused, cell.Fold(name)); !found {
			place, missing = -1, cmp.Or(missing, reading.Quote(name))
		}
		places[at] = place
	}
	for _, name := range names {
		if _, left := unused[cell.Fold(name)]; left {
			hint := ""
			if missing != "" && !sparse {
				hint = ", and lacks " + missing
			}
			return nil, fmt.Errorf("%s names the %s %s, which the first table does not have%s", p, kind, reading.Quote(name), hint)
		}
	}
	if missing != "" && !sparse {
		return nil, fmt.Errorf("%s lacks the %s %s", p, kind, missing)
	}
	return places, nil
}

// eachPair visits a matrix, or a list by job, in the main table's order.
func (a *assembler) eachPair(p *piece, visit func(i, j int, text string) error) error {
	main := a.main
	straight := matches(p.rowNames, main.rowNames) + matches(p.columnNames, main.columnNames)
	crossed := matches(p.rowNames, main.columnNames) + matches(p.columnNames, main.rowNames)
	switch fits, fitsTurned := p.rows == main.rows && p.columns == main.columns, p.rows == main.columns && p.columns == main.rows; {
	case p == main:
	case p.list, fitsTurned && !fits, fits == fitsTurned && (crossed > straight || crossed == straight && a.turned):
		p = p.transposed()
	}
	rowNames := p.rowNames
	if p.list {
		rowNames = nil
	}
	rows, err := order(p, rowNames, p.rows, main.rowNames, main.rows, "agent", false)
	if err != nil {
		return err
	}
	columns, err := order(p, p.columnNames, p.columns, main.columnNames, main.columns, "job", false)
	if err != nil {
		return err
	}
	for i, r := range rows {
		for j, c := range columns {
			if err := visit(i, j, p.text(r, c)); err != nil {
				return p.fault(r, c, err)
			}
		}
	}
	return nil
}

// eachOf visits a list by agent or by job.
func (a *assembler) eachOf(p *piece, along axis, visit func(at int, text string) error) error {
	names, count, kind := a.main.rowNames, a.main.rows, "agent"
	if along == jobAxis {
		names, count, kind = a.main.columnNames, a.main.columns, "job"
	}
	places, err := order(p, p.rowNames, p.rows, names, count, kind, along == jobAxis)
	for at, r := range places {
		if r < 0 {
			continue
		}
		if err := visit(at, p.text(r, 0)); err != nil {
			return p.fault(r, 0, err)
		}
	}
	return err
}

func (p *piece) fault(r, c int, err error) error {
	if question, ok := errors.AsType[*reading.Question](err); ok {
		return question
	}
	return fmt.Errorf("%s: %s %w", p.place(r, c), reading.Quote(p.text(r, c)), err)
}

func (a *assembler) fill(costs *piece) error {
	if costs != nil {
		if err := cmp.Or(a.fillCosts(), a.supplyLimits()); err != nil {
			return err
		}
	}
	steps := map[role]func(*piece) error{allowed: a.fillAllowed, pinned: a.fillPins, unassigned: a.fillPrices, jobLimit: a.fillJobLimits}
	for _, role := range []role{allowed, pinned, unassigned, jobLimit} {
		for at, p := range a.byRole[role] {
			if at > 0 && role != allowed {
				return fmt.Errorf("%s repeats %s", p, a.byRole[role][0])
			}
			if err := steps[role](p); err != nil {
				return err
			}
		}
	}
	if err := a.fillResources(); err != nil {
		return err
	}
	triangular := a.in.CostLow != nil || slices.ContainsFunc(a.in.Resources, func(r gap.Resource) bool { return r.CapacityLow != nil })
	if a.in.Fuzzy = a.fuzzy; triangular && a.fuzzy == nil {
		a.in.Fuzzy = &gap.Fuzzy{Model: gap.WeightedMean, Alpha: gap.DefaultAlpha}
	}
	return nil
}

func (a *assembler) newMatrix() gap.Matrix { return gap.NewMatrix(a.main.rows, a.main.columns) }

func (a *assembler) fillCosts() error {
	in := a.in
	in.Cost = a.newMatrix()
	return a.eachPair(a.main, func(i, j int, text string) error {
		if cell.IsMarker(text) {
			in.Forbid(i, j)
			return nil
		}
		t, fuzzy, err := a.numbers.Triangle(text)
		if fuzzy && in.CostLow == nil {
			in.CostLow, in.CostHigh = a.newMatrix(), a.newMatrix()
			for i, row := range in.Cost {
				copy(in.CostLow[i], row)
				copy(in.CostHigh[i], row)
			}
		}
		if in.Cost[i][j] = t[1]; in.CostLow != nil {
			in.CostLow[i][j], in.CostHigh[i][j] = t[0], t[2]
		}
		return err
	})
}

// supplyLimits asks what is missing when the tables do not say what limits an agent.
func (a *assembler) supplyLimits() error {
	limit, capacities := a.answers["max-jobs"], a.byRole[capacity]
	if limit != "" && limit != "any" {
		count, err := strconv.Atoi(limit)
		if err != nil || count < 0 {
			return fmt.Errorf(`max-jobs is %s, but must be a whole number or "any"`, reading.Quote(limit))
		}
		a.in.MaxJobs = slices.Repeat([]int{count}, a.main.rows)
	}
	switch {
	case len(a.byRole[demand]) > 0:
	case len(capacities) == 0 && len(a.byRole[jobLimit]) == 0 && limit == "":
		return jobLimitQuestion(a.main)
	case len(capacities) == 0:
	case a.answers["capacity-of"] == "jobs":
		a.byRole[jobLimit], a.byRole[capacity] = capacities, nil
	case a.answers["capacity-of"] == "cost":
		a.byRole[demand] = []*piece{a.main}
	default:
		return &reading.Question{Text: "There are capacities, but no demands or sizes. What does a capacity limit?", Setting: "capacity-of", Choices: []reading.Choice{{Value: "jobs", Label: "The number of jobs"}, {Value: "cost", Label: "The sum of the table's values"}}}
	}
	return nil
}

func (a *assembler) fillAllowed(p *piece) error {
	return a.eachPair(p, func(i, j int, text string) error {
		switch strings.ToLower(text) {
		case "1", "yes", "y", "true", "ok", "✓", "✔":
		case "x":
			return errors.New("could mean yes or no here: use 1 and 0")
		case "0", "n":
			a.in.Forbid(i, j)
		default:
			if !cell.IsMarker(text) {
				return errors.New("is neither 1 (allowed) nor 0")
			}
			a.in.Forbid(i, j)
		}
		return nil
	})
}

func (a *assembler) fillPins(p *piece) error {
	agents, exact := map[string]int{}, map[string]int{}
	for i := range a.in.Agents {
		agents[strconv.Itoa(i+1)] = i
	}
	for i := range a.in.Agents {
		agents[cell.Fold(a.in.AgentName(i))] = i
	}
	for i, name := range a.main.rowNames {
		exact[name] = i
	}
	a.in.Pinned = slices.Repeat([]int{gap.None}, len(a.in.Jobs))
	return a.eachOf(p, jobAxis, func(j int, text string) error {
		i, found := exact[text]
		if !found && !cell.IsMarker(text) {
			i, found = agents[cell.Fold(text)]
		}
		if found && text != "" {
			a.in.Pinned[j] = i
		} else if !cell.IsMarker(text) {
			return errors.New("is not one of the agents")
		}
		return nil
	})
}

func (a *assembler) fillPrices(p *piece) error {
	a.in.UnassignedCost = make([]*gap.Amount, len(a.in.Jobs))
	return a.eachOf(p, jobAxis, func(j int, text string) error {
		if cell.IsMarker(text) {
			return nil
		}
		price, err := a.numbers.Amount(text)
		a.in.UnassignedCost[j] = &price
		return err
	})
}

func isUnlimited(text string) bool {
	return slices.Contains([]string{"any", "unlimited", "inf", "infinity", "∞"}, strings.ToLower(text))
}

func (a *assembler) fillJobLimits(p *piece) error {
	return a.eachOf(p, agentAxis, func(i int, text string) error {
		if text == "" || isUnlimited(text) {
			return nil
		}
		if a.in.MaxJobs == nil {
			a.in.MaxJobs = slices.Repeat([]int{gap.NoJobLimit}, len(a.in.Agents))
		}
		limit, err := a.numbers.Amount(text)
		if a.in.MaxJobs[i] = int(limit / gap.One); err == nil && (limit < 0 || limit%gap.One != 0) {
			return errors.New("is not a whole number of jobs")
		}
		return err
	})
}
