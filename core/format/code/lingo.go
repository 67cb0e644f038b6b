package code

import (
	"slices"
	"strings"

	"gaplab/core/gap"
)

// readLINGO reads a LINGO model's sets, data and objective.
func readLINGO(text string) (*source, error) {
	tokens, err := tokenise(text, comment{"!", ";"})
	if err != nil {
		return nil, err
	}
	s := newSource("a LINGO model")
	s.isModel, s.ignoresCase = true, true
	section := ""
	var data [][]token
	for _, statement := range statements(tokens) {
		section, statement = lingoSection(section, statement)
		// A row's name stands in square brackets.
		if tokenAt(statement, 0).is("[") {
			statement = statement[closing(statement, 0)+1:]
		}
		switch {
		case len(statement) == 0:
		case section == "sets":
			err = s.readLINGOSet(statement)
		case section == "data" && contains(statement, "="):
			data = append(data, statement)
		case section == "calc":
			s.noteLINGOCalculation(statement)
		default:
			s.addToModel(statement, 1)
		}
		if err != nil {
			return nil, err
		}
	}
	for _, statement := range data {
		assign := find(statement, "=")
		if err := s.readLINGOData(statement[:assign], statement[assign+1:]); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// lingoSection takes the words that open and close sections off a statement, and returns the section that it is in.
func lingoSection(section string, statement []token) (string, []token) {
	for {
		switch first := tokenAt(statement, 0); {
		case first.is("endsets", "enddata", "endinit", "endcalc", "end"):
			section, statement = "", statement[1:]
		case first.is("model", "sets", "data", "init", "calc") && tokenAt(statement, 1).is(":"):
			section, statement = strings.ToLower(first.text), statement[2:]
		default:
			return section, statement
		}
	}
}

// readLINGOSet reads "NAME /members/: attributes" or "NAME(parents): attributes".
func (s *source) readLINGOSet(statement []token) error {
	name := statement[0]
	colon := find(statement, ":")
	if colon < 1 {
		colon = len(statement)
	}
	head := statement[1:colon]
	domain := []string{name.text}
	isSparse := false
	if tokenAt(head, 0).is("(") {
		end := closing(head, 0)
		domain, isSparse = texts(head[1:max(1, end)]), end+1 < len(head)
	} else if err := s.addLINGOMembers(name, head); err != nil {
		return err
	}
	for _, attribute := range statement[min(colon+1, len(statement)):] {
		a := s.array(attribute)
		a.domain = domain
		if isSparse || len(domain) == 0 {
			a.domain = []string{"", ""}
		}
	}
	return nil
}

func (s *source) addLINGOMembers(name token, list []token) error {
	list = slices.DeleteFunc(list, func(t token) bool { return t.is("/") })
	members := texts(glue(slices.Clone(list)))
	if contains(list, "..") {
		first, last, _ := strings.Cut(strings.Join(members, ""), "..")
		if members = labelRange(first, last); members == nil {
			s.addSet(name.text, set{from: first, to: last})
			return nil
		}
	}
	s.addSet(name.text, set{members: members})
	return s.makeRoom(len(members), 1)
}

// noteLINGOCalculation marks what a section of calculations gives a value.
func (s *source) noteLINGOCalculation(statement []token) {
	for _, t := range slices.Backward(statement[:max(0, find(statement, "="))]) {
		if a := s.named(t); a != nil {
			a.notUnderstood(t)
			return
		}
	}
}

// readLINGOData deals values to one or more names in turn.
func (s *source) readLINGOData(names, values []token) error {
	if len(names) == 0 || len(values) == 0 || contains(names, "@") {
		return nil
	}
	if contains(values, "@", "?") {
		for _, name := range names {
			s.array(name).notUnderstood(name)
		}
		return nil
	}
	if len(names) == 1 && s.sets[s.key(names[0].text)] != nil {
		return s.addLINGOMembers(names[0], values)
	}
	values = glue(values)
	if len(values)%len(names) != 0 {
		return raggedError(names[0], values, len(names))
	}
	for at, name := range names {
		var own []token
		for record := range slices.Chunk(values, len(names)) {
			own = append(own, record[at])
		}
		if s.sets[s.key(name.text)] != nil {
			s.addSet(name.text, set{members: texts(own)})
		} else if a := s.array(name); a.fault == nil {
			a.name = name
			s.fillLINGO(a, own)
		}
	}
	return nil
}

// fillLINGO gives an attribute its values, row by row. One value holds for all.
func (s *source) fillLINGO(a *array, values []token) {
	switch {
	case len(a.domain) > 2:
		a.hasThreeDimensions()
		return
	case len(values) == 1:
		a.byDefault = values[0].text
		return
	case len(a.domain) == 0:
		a.setList(values)
		return
	}
	a.rank, a.rowNames = len(a.domain), s.members(a.domain[0])
	columns := 1
	if a.rank == 2 {
		a.columnNames = s.members(a.domain[1])
		columns = len(a.columnNames)
	}
	if wanted := len(a.rowNames) * columns; len(values) != wanted {
		a.fault = a.name.fail("%s has %s, but the members that its sets list call for %d",
			a.name.quoted(), gap.Count(len(values), "value"), wanted)
		return
	}
	a.cells = slices.Collect(slices.Chunk(values, columns))
}
