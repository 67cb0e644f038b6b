package tables

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// assembler gives each piece its place in an instance.
type assembler struct {
	answers reading.Answers
	numbers cell.Numbers
	notes   []string
	// name, objective, fuzzy and rows are what the document states.
	name      string
	objective gap.Objective
	fuzzy     *gap.Fuzzy
	rows      string

	in *gap.Instance
	// main is the table that gives the agents and jobs their order, with a row per agent.
	main *piece
	// turned means that the document's tables have a row per job.
	turned bool
	byRole map[role][]*piece
}

func newAssembler(sheets []*Sheet, answers reading.Answers) *assembler {
	a := &assembler{answers: answers, rows: answers["rows"], byRole: map[role][]*piece{}}
	a.numbers = cell.Numbers{Mark: answers["decimal"], FindMark: func(doubtful string) string { return findMark(sheets, doubtful, (*reading.Notes)(&a.notes)) }}
	return a
}

func (a *assembler) note(format string, args ...any) {
	a.notes = append(a.notes, fmt.Sprintf(format, args...))
}

func (a *assembler) assemble(pieces []*piece) (*Reading, error) {
	pieces = slices.DeleteFunc(pieces, func(p *piece) bool {
		if p.role == total {
			a.note("%s is left aside.", p)
		}
		return p.role == total
	})
	if !slices.ContainsFunc(pieces, (*piece).hasNumber) {
		return nil, ErrNoTable
	}
	costs, err := a.chooseCosts(pieces)
	if err != nil {
		return nil, err
	}
	// A table that is too large either way round needs no question about its rows.
	if err = gap.CheckSize(min(a.main.rows, a.main.columns), max(a.main.rows, a.main.columns), 1); err != nil {
		return nil, err
	}
	if err = a.orient(pieces); err != nil {
		return nil, err
	}
	if err = gap.CheckSize(a.main.rows, a.main.columns, 1); err != nil {
		return nil, err
	}
	a.in = gap.New(a.main.rows, a.main.columns)
	a.in.Name = a.name
	copyNames(a.in.Agents, a.main.rowNames, "Agent ")
	copyNames(a.in.Jobs, a.main.columnNames, "Job ")
	a.noteLookalikes(a.in.Agents, "agents")
	a.noteLookalikes(a.in.Jobs, "jobs")
	if err = a.sortOut(pieces, costs); err != nil {
		return nil, err
	}
	stated := a.objective != "" || costs != nil && costs.role == cost
	if costs != nil && costs.role == profit {
		a.objective, stated = cmp.Or(a.objective, gap.MaxProfit), true
		if !costs.sure {
			a.note("%s is taken to hold profits, by its title.", costs)
		}
	}
	a.in.Objective = cmp.Or(gap.Objective(a.answers["objective"]), a.objective, gap.MinCost)
	if err = a.fill(costs); err != nil {
		return nil, err
	}
	return &Reading{a.in, stated, a.notes}, nil
}

// noteLookalikes points out the first two names that differ only in punctuation, since one may be a slip.
func (a *assembler) noteLookalikes(names []string, kind string) {
	seen := map[string]string{}
	for _, name := range names {
		letters := strings.Join(words(cell.Fold(name)), " ")
		if other := seen[letters]; other != "" {
			a.note("%s and %s are taken to be different %s.", reading.Quote(other), reading.Quote(name), kind)
			return
		}
		seen[letters] = name
	}
}

func (p *piece) hasNumber() bool {
	for r := range p.rows {
		for c := range p.columns {
			if cell.IsNumber(p.text(r, c)) {
				return true
			}
		}
	}
	return false
}

func copyNames(into, names []string, numbered string) {
	for at, name := range names {
		if name != numbered+strconv.Itoa(at+1) {
			into[at] = strings.TrimPrefix(name, "'")
		}
	}
}

// chooseCosts finds the table of costs or profits, which only min-max-load can do without, and sets the main table.
func (a *assembler) chooseCosts(pieces []*piece) (*piece, error) {
	largest := 0
	for _, p := range pieces {
		if !p.list && p.role < capacity {
			largest = max(largest, p.rows*p.columns)
		}
	}
	having := func(roles ...role) []*piece {
		return slices.DeleteFunc(slices.Clone(pieces), func(p *piece) bool {
			return !slices.Contains(roles, p.role) || p.role != cost && p.role != profit && (p.list || 2*p.rows*p.columns <= largest)
		})
	}
	candidates := having(cost, profit)
	if len(candidates) == 0 {
		candidates = having(unknown)
	}
	demands := having(demand)
	if len(candidates) == 0 && len(demands) > 0 {
		if cmp.Or(gap.Objective(a.answers["objective"]), a.objective) == gap.MinMaxLoad {
			a.main = demands[0]
			return nil, nil
		}
		if candidates = demands; a.answers["cost-table"] == "" && slices.ContainsFunc(pieces, func(p *piece) bool { return p.role == capacity }) &&
			!slices.ContainsFunc(pieces, func(p *piece) bool { return p.role == demand && p.list }) {
			return nil, &reading.Question{Text: `There are demands and capacities, but no table titled "Cost" or "Profit". Add one, or balance the loads instead?`,
				Setting: "objective", Choices: []reading.Choice{{Value: string(gap.MinMaxLoad), Label: "Minimise the largest load"}}}
		}
	}
	if len(candidates) == 0 {
		return nil, fmt.Errorf("there is %s, but no table of costs with a row per agent and a column per job", pieces[0])
	}
	chosen, _ := strconv.Atoi(a.answers["cost-table"])
	if len(candidates) == 1 {
		chosen = 1
	}
	if chosen < 1 || chosen > len(candidates) {
		question := &reading.Question{Text: "Which table holds the costs?", Setting: "cost-table"}
		for at, p := range candidates {
			question.Choices = append(question.Choices, reading.Choice{Value: strconv.Itoa(at + 1), Label: p.String()})
		}
		return nil, question
	}
	a.main = candidates[chosen-1]
	return a.main, nil
}

// matches counts the names that two lists share.
func matches(names, others []string) (count int) {
	known := make(map[string]bool, len(others))
	for _, name := range others {
		known[cell.Fold(name)] = true
	}
	for _, name := range names {
		if name != "" && known[cell.Fold(name)] {
			count++
		}
	}
	return count
}

// side returns 1 if a list runs along the table's rows, −1 if along its columns, and 0 if that cannot be told.
func (p *piece) side(table *piece) int {
	if p.rows == 1 && p.columns > 1 {
		p = p.transposed()
	}
	if side := cmp.Compare(matches(p.rowNames, table.rowNames), matches(p.rowNames, table.columnNames)); side != 0 && (p.rows == table.rows) == (p.rows == table.columns) {
		return side
	}
	switch {
	case p.rows == 1 && p.rowNames == nil, (p.rows == table.rows) == (p.rows == table.columns):
		return 0
	case p.rows == table.rows:
		return 1
	}
	return -1
}

// namesAxis returns what names such as "Worker 1" and "Task A" stand for.
func namesAxis(names []string) axis {
	if len(names) == 0 {
		return eitherAxis
	}
	if first, last := interpret(names[0]).axis, interpret(names[len(names)-1]).axis; first == last {
		return first
	}
	return eitherAxis
}

// orient turns the main table so that its rows are agents.
func (a *assembler) orient(pieces []*piece) error {
	main := a.main
	sign := map[axis]int{agentAxis: 1, jobAxis: -1}
	byLists := func(roles ...role) (side int) {
		for _, p := range pieces {
			if p != main && slices.Contains(roles, p.role) && min(p.rows, p.columns) == 1 {
				side += p.side(main)
			}
		}
		return side
	}
	side := cmp.Or(map[string]int{"agents": 1, "jobs": -1}[a.rows], byLists(capacity, jobLimit), sign[main.rowAxis],
		sign[namesAxis(main.rowNames)]-sign[namesAxis(main.columnNames)], -byLists(pinned, unassigned), -byLists(demand))
	if side == 0 && slices.ContainsFunc(pieces, func(p *piece) bool { return p != main && p.rows*p.columns == main.rows*main.columns }) {
		side = byLists(unknown)
	}
	if side == 0 && len(pieces) == 1 && a.answers["max-jobs"] == "" {
		return jobLimitQuestion(main)
	}
	if side == 0 && (main.rows != main.columns || main.rows > 1 && (len(pieces) > 1 || a.answers["max-jobs"] != "1")) {
		return &reading.Question{Text: "Are the rows of " + main.String() + " agents or jobs?", Setting: "rows", Choices: []reading.Choice{{Value: "agents", Label: "Rows are agents"}, {Value: "jobs", Label: "Rows are jobs"}}}
	}
	if a.turned = side < 0; a.turned {
		a.main = main.transposed()
	}
	return nil
}

func jobLimitQuestion(costs *piece) error {
	question := &reading.Question{Text: "There are costs but no capacities. How many jobs may each agent take?", Setting: "max-jobs", Choices: []reading.Choice{{Value: "1", Label: "One each"}}}
	if even := (max(costs.rows, costs.columns)-1)/min(costs.rows, costs.columns) + 1; even > 1 {
		question.Choices = append(question.Choices, reading.Choice{Value: strconv.Itoa(even), Label: fmt.Sprintf("Up to %d", even)})
	}
	question.Choices = append(question.Choices, reading.Choice{Value: "any", Label: "Any number"})
	return question
}

// sortOut settles the role of every piece but the costs.
func (a *assembler) sortOut(pieces []*piece, costs *piece) error {
	for _, p := range pieces {
		if p == costs {
			continue
		}
		if p.role == cost || p.role == profit {
			a.note("%s is left aside.", p)
			continue
		}
		lists, err := a.classify(p)
		if err != nil {
			return err
		}
		for _, list := range lists {
			a.byRole[list.role] = append(a.byRole[list.role], list)
		}
	}
	return nil
}

func (a *assembler) classify(p *piece) ([]*piece, error) {
	if p.role > demand {
		return []*piece{p}, nil
	}
	main := a.main
	if p.role == unknown && p.title != a.name {
		p.resource = p.title
	}
	full := p.rows == main.rows && p.columns == main.columns || p.rows == main.columns && p.columns == main.rows
	if !p.list && (full || min(p.rows, p.columns) > 1 && (p.role == demand || matches(slices.Concat(p.rowNames, p.columnNames), main.columnNames) > 0 || p.columns > gap.MaxResources)) {
		p.role = demand
		return []*piece{p}, nil
	}
	if p.rows == 1 && p.columns > 1 || p.columns > 1 && matches(p.columnNames, main.rowNames) > 0 {
		p = p.transposed()
	}
	switch side := p.side(main); {
	case side > 0:
		// Hours per agent are what the agent has.
		p.role = capacity
		return p.lists(), nil
	case side < 0 && p.columns == 1 || p.role == demand:
		p.role, p.list = demand, true
		return []*piece{p}, nil
	case p.rows == 1 && p.columnNames == nil && p.rowNames != nil || !p.hasNumber():
		a.note("%s is left aside.", p)
		return nil, nil
	}
	return nil, fmt.Errorf(`%s does not say what it holds: give it a title such as "Demand" or "Capacity"`, p)
}
