package code

import (
	"errors"
	"fmt"
	"slices"

	"gaplab/core/format/internal/cut"
	"gaplab/core/format/internal/heading"
	"gaplab/core/gap"
)

// maxArrays bounds the work of weighing the names against each other.
const maxArrays = 1_000

// document gives the arrays their roles, and returns those that matter as tables. It returns nil if there are none.
func (s *source) document() (*cut.Document, error) {
	if len(s.arrays) > maxArrays || len(s.tables) > maxArrays {
		return nil, errors.New("the text is past the limit of 1,000 named values")
	}
	for _, a := range s.arrays {
		// A fault is reported later, and only if the array is needed.
		if a.fault != nil {
			continue
		}
		if err := s.applyDefault(a); err != nil {
			return nil, err
		}
	}
	objective, err := s.settleRoles()
	if err != nil {
		return nil, err
	}
	if err := s.fault(); err != nil {
		return nil, err
	}
	d := &cut.Document{Format: s.format, Tables: s.tables, Objective: objective, AgentCount: s.countOf(heading.Agents)}
	agents := s.agentSet()
	for _, a := range s.arrays {
		if table, matters := s.table(a, agents); matters {
			d.Tables = append(d.Tables, table)
		}
	}
	if !slices.ContainsFunc(s.arrays, func(a *array) bool { return a.rank > 0 && a.hasValues() }) && s.tables == nil {
		if s.isModel {
			return nil, errors.New("the model has no tables of data: " +
				"give its data too, in the same text or as a second file")
		}
		return nil, nil
	}
	s.listNames(d, agents)
	if len(s.goals) > 0 {
		s.notes.Add("The data and the objective are read, but the constraints are not: " +
			"each job goes to one agent, within the capacities.")
	}
	d.M, _ = s.count("m")
	d.N, _ = s.count("n")
	d.Notes = s.notes
	return d, nil
}

// settleRoles goes by the model where it can, and by names otherwise. It returns the objective that the text declares.
func (s *source) settleRoles() (gap.Objective, error) {
	s.nameRoles()
	sense, hasCosts, err := s.readObjective()
	if err != nil {
		return "", err
	}
	s.readConstraints()
	s.settleLetters()
	s.dropOutranked()
	s.foldFlatLists()
	// A program may well minimise its profits' negatives, so there a plain name outweighs a bare keyword.
	contradicts := func(a *array) bool {
		return a.hasValues() && !a.byLetter && a.dimensions() > 0 && a.meaning.Hint == heading.NoHint &&
			(a.meaning.Role == heading.Profit && sense == gap.MinCost ||
				a.meaning.Role == heading.Cost && sense == gap.MaxProfit)
	}
	if at := slices.IndexFunc(s.arrays, contradicts); at >= 0 && !hasCosts && !s.isModel {
		s.notes.Add("The code seems to %s, but %s goes by its name.", sense.Describe(), s.arrays[at].name.quoted())
		return "", nil
	}
	return sense, nil
}

// fault returns the first fault of an array that has a role. In a program, a name with no list in sight counts only
// if its role is lacking.
func (s *source) fault() error {
	hasLists := slices.ContainsFunc(s.arrays, func(a *array) bool { return a.rank > 0 }) && s.tables == nil
	hasSizes, hasCapacities := s.has(is(heading.Demand)), s.has(is(heading.Capacity))
	lacking := map[heading.Role]bool{
		heading.Cost:     !s.has(heading.Role.IsCostOrProfit),
		heading.Demand:   hasCapacities && !hasSizes,
		heading.Capacity: hasSizes && !hasCapacities,
	}
	isComplete := s.isComplete()
	for _, a := range s.arrays {
		isLacking := hasLists && lacking[kindOf(a).Role] && (a.meaning.Sure || a.byLetter)
		isNamed := a.meaning.Role != heading.Unknown
		if a.fault != nil && (isNamed && (a.isData() || isLacking) || !isNamed && a.rank > 0 && !isComplete) {
			return a.fault
		}
		if a.declared && !a.hasValues() {
			return fmt.Errorf("the model needs %s, which has no values", a.name.quoted())
		}
	}
	return nil
}

// isComplete reports whether the roles make a problem, so that the arrays with none are not wanted.
func (s *source) isComplete() bool {
	hasCosts := s.has(heading.Role.IsCostOrProfit)
	hasSizes, hasCapacities := s.has(is(heading.Demand)), s.has(is(heading.Capacity))
	hasRules := s.has(func(role heading.Role) bool { return role.IsRule() && role.ListAxis() == heading.Agents })
	isDeclared := slices.ContainsFunc(s.arrays, func(a *array) bool { return a.declared })
	hasLimits := hasSizes == hasCapacities && (hasSizes || hasRules || isDeclared)
	return s.tables != nil || hasCosts && hasLimits
}

// agentSet returns the name of the set that the agents are, or "": that of the capacities, or one that is so called.
func (s *source) agentSet() string {
	for _, a := range s.arrays {
		if len(a.domain) == 1 && a.hasValues() && a.meaning.Role.ListAxis() == heading.Agents {
			return s.key(a.domain[0])
		}
	}
	for _, a := range s.arrays {
		for at, name := range a.domain {
			isJobs := nameMeaning(name).Axis == heading.Jobs || slices.ContainsFunc(s.arrays, func(list *array) bool {
				return list.meaning.Role == heading.Demand && list.declared && slices.Equal(list.domain, []string{name})
			})
			switch {
			case len(a.domain) != 2:
			case nameMeaning(name).Axis == heading.Agents:
				return s.key(name)
			case isJobs:
				return s.key(a.domain[1-at])
			}
		}
	}
	return ""
}

// table returns an array as a table, and whether it is worth one.
func (s *source) table(a *array, agents string) (cut.Table, bool) {
	isUnknown := a.meaning.Role == heading.Unknown
	// A number with no role may be the capacity that is lacking, for the user to say.
	if !a.hasValues() || a.fault != nil || isUnknown && a.rank == 0 &&
		(s.isComplete() || isCount(a.name.text) || s.has(is(heading.Capacity)) || !s.has(is(heading.Demand))) {
		return cut.Table{}, false
	}
	known := &cut.Array{List: a.rank < 2, Meaning: a.meaning, Declared: a.declared}
	if isUnknown && (a.rank == 0 || s.isComplete()) {
		known.Meaning.Role = heading.Total
	}
	s.orient(a, known, agents)
	t := cut.Table{Name: a.name.text, Array: known}
	add := func(line int32, cells []string) {
		t.Rows, t.Lines = append(t.Rows, cells), append(t.Lines, int(max(line, a.name.line)))
	}
	known.HasNames = len(a.rowNames) == len(a.cells)
	width := len(a.cells[0])
	if known.HasHeader = len(a.columnNames) >= width && a.rank == 2; known.HasHeader {
		width = len(a.columnNames)
		add(a.name.line, withName(known.HasNames, "", a.columnNames))
	}
	for r, row := range a.cells {
		cells := append(texts(row), make([]string, max(0, width-len(row)))...)
		name := ""
		if known.HasNames {
			name = a.rowNames[r]
		}
		add(tokenAt(row, 0).line, withName(known.HasNames, name, cells))
	}
	return t, true
}

func withName(hasName bool, name string, cells []string) []string {
	if !hasName {
		return cells
	}
	return append([]string{name}, cells...)
}

// orient says what a matrix's first index is: what the model declares, or else by custom the agent.
func (s *source) orient(a *array, known *cut.Array, agents string) {
	if a.rank < 2 {
		return
	}
	if len(a.domain) == 2 && agents != "" && (s.key(a.domain[0]) == agents) != (s.key(a.domain[1]) == agents) {
		known.RowAxis, known.RowsDeclared = heading.Jobs, true
		if s.key(a.domain[0]) == agents {
			known.RowAxis = heading.Agents
		}
		return
	}
	isSquare := a.size() == len(a.cells)*len(a.cells)
	hasSizeMatrix := slices.ContainsFunc(s.arrays, func(other *array) bool {
		return other.rank == 2 && other.meaning.Role == heading.Demand
	})
	// A list of sizes shows which side has the jobs.
	if isSquare || hasSizeMatrix || !s.has(is(heading.Demand)) {
		known.RowAxis = heading.Agents
	}
	if isSquare && len(a.cells) > 1 && a.meaning.Role.IsCostOrProfit() {
		s.notes.Add("The tables are square: their first index is taken to be the agent.")
	}
}

// listNames hands on the sets that may name the agents and the jobs.
func (s *source) listNames(d *cut.Document, agents string) {
	for _, name := range s.setNames {
		members := s.sets[s.key(name)].members
		switch axis := nameMeaning(name).Axis; {
		case members == nil:
		case s.key(name) == agents, agents == "" && axis == heading.Agents:
			d.Agents = members
		case axis == heading.Jobs:
			d.Jobs = members
		default:
			d.OtherNames = append(d.OtherNames, members)
		}
	}
}
