package code

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/reading"
)

var gamsKeywords = strings.Fields(`set sets parameter parameters scalar scalars table alias variable variables binary
	positive free integer equation equations model models solve display option options`)

// readGAMS reads a GAMS model's sets, parameters, tables and equations. What they leave out is 0, as in GAMS.
func readGAMS(text string) (*source, error) {
	tokens, err := tokenise(withoutGAMSComments(text), comment{"!!", "\n"}, comment{"#", "\n"})
	if err != nil {
		return nil, err
	}
	s := newSource("a GAMS model")
	s.isModel, s.ignoresCase = true, true
	for _, statement := range gamsStatements(tokens) {
		switch keyword := statement[0]; {
		case len(statement) < 2:
		case keyword.is("set", "sets", "parameter", "parameters", "scalar", "scalars"):
			err = s.readGAMSSymbols(statement[1:], keyword.is("set", "sets"))
		case keyword.is("table"):
			err = s.readGAMSTable(statement[1:])
		case keyword.is("solve"):
			if at := slices.IndexFunc(statement, func(t token) bool { return senseOf(t) != "" }); at >= 0 {
				s.addToModel(statement[at:min(at+2, len(statement))], 1)
			}
		case contains(statement, ".."):
			s.model = append(s.model, statement[find(statement, "..")+1:])
		case s.named(keyword) != nil && contains(statement, "="):
			s.named(keyword).readGAMSAssignment(statement)
		}
		if err != nil {
			return nil, err
		}
	}
	return s, nil
}

// withoutGAMSComments empties the lines that begin with a star or a dollar sign, and those from $onText to $offText.
func withoutGAMSComments(text string) string {
	var kept strings.Builder
	inText := false
	for line := range strings.Lines(text) {
		directive := strings.ToLower(reading.Head(line, len("$offtext")))
		inText = strings.HasPrefix(directive, "$ontext") || inText && directive != "$offtext"
		if inText || line[0] == '*' || line[0] == '$' {
			line = "\n"
		}
		kept.WriteString(line)
	}
	return kept.String()
}

// gamsStatements also cuts before a keyword that begins a line, since GAMS needs no semicolon there.
func gamsStatements(tokens []token) [][]token {
	var all [][]token
	for _, statement := range statements(tokens) {
		start := 0
		for at, t := range statement {
			if at > 0 && t.after(lineBreak) && t.is(gamsKeywords...) && tokenAt(statement, at+1).kind == word {
				all = append(all, statement[start:at])
				start = at
			}
		}
		all = append(all, statement[start:])
	}
	return all
}

// gamsHead reads a name's domain and the text that explains it, and returns what follows.
func gamsHead(tokens []token) (domain []string, about string, rest []token) {
	rest = tokens[1:]
	if next := tokenAt(rest, 0); next.is("(") && !next.after(lineBreak) {
		end := closing(rest, 0)
		domain, rest = texts(rest[1:max(1, end)]), rest[end+1:]
	}
	end := slices.IndexFunc(rest, func(t token) bool { return t.is("/") || t.after(lineBreak|comma) })
	if end < 0 {
		end = len(rest)
	}
	return domain, strings.Join(texts(rest[:end]), " "), rest[end:]
}

// readGAMSSymbols reads one or more sets or parameters, each perhaps with its data between slashes.
func (s *source) readGAMSSymbols(tokens []token, areSets bool) error {
	for len(tokens) > 0 {
		name := tokens[0]
		domain, about, rest := gamsHead(tokens)
		var data []token
		if tokenAt(rest, 0).is("/") {
			end := 1 + find(rest[1:], "/")
			if end == 0 {
				return name.fail("the values of %s have no closing slash", name.quoted())
			}
			data, rest = glue(rest[1:end]), rest[end+1:]
		}
		tokens = rest
		if areSets {
			var members []string
			for _, record := range splitAt(data, comma|lineBreak) {
				if members = append(members, gamsLabels(record)...); s.makeRoom(len(members), 0) != nil {
					return reading.ErrTooManyCells
				}
			}
			if err := s.makeRoom(len(members), 1); err != nil {
				return err
			}
			s.addSet(name.text, set{members: members})
			continue
		}
		a := s.array(name)
		a.domain, a.about = domain, about
		if err := s.readGAMSData(a, data); err != nil {
			return err
		}
	}
	return nil
}

// gamsLabels returns the labels that begin a record: one, or a range such as m1*m3.
func gamsLabels(record []token) []string {
	text := record[0].text
	if tokenAt(record, 1).is("*") {
		text += "*" + tokenAt(record, 2).text
	}
	if first, last, isRange := strings.Cut(text, "*"); isRange && labelRange(first, last) != nil {
		return labelRange(first, last)
	}
	return []string{text}
}

// readGAMSData reads a number, or records such as "m1 11" and "m1.o2 7".
func (s *source) readGAMSData(a *array, data []token) error {
	if len(data) == 1 {
		a.setNumber(data[0])
	}
	if len(data) <= 1 {
		return nil
	}
	e := &entries{}
	for _, record := range splitAt(data, comma|lineBreak) {
		value := record[len(record)-1]
		indices := strings.Split(strings.TrimSuffix(strings.Join(texts(record[:len(record)-1]), ""), "="), ".")
		if len(indices) > 2 || indices[0] == "" || contains(record, "(") {
			a.fault = value.fail("an entry of %s is not one or two labels and a value", a.name.quoted())
			return nil
		}
		rows, columns := gamsLabels([]token{{text: indices[0]}}), []string{""}
		if len(indices) == 2 {
			columns = gamsLabels([]token{{text: indices[1]}})
		}
		if err := s.makeRoom(len(rows), len(columns)); err != nil {
			return err
		}
		for _, row := range rows {
			for _, column := range columns {
				if err := e.set(row, column, value); err != nil {
					return err
				}
			}
		}
	}
	a.setEntries(e)
	a.byDefault = "0"
	return nil
}

// readGAMSTable reads a table, in which a plus sign begins further columns.
func (s *source) readGAMSTable(tokens []token) error {
	a := s.array(tokens[0])
	var rest []token
	a.domain, a.about, rest = gamsHead(tokens)
	for len(rest) > 0 && !rest[0].after(lineBreak) {
		rest = rest[1:]
	}
	if len(a.domain) > 2 {
		a.hasThreeDimensions()
		return nil
	}
	e := &entries{}
	var header []token
	for _, line := range splitAt(glue(rest), lineBreak) {
		switch {
		case line[0].is("+"):
			header = line[1:]
		case len(header) == 0:
			header = line
		default:
			if err := e.readGAMSRow(a.name, header, line); err != nil {
				return err
			}
		}
	}
	a.setEntries(e)
	a.byDefault = "0"
	return nil
}

// readGAMSRow goes by order if the row is full, and otherwise by the heading that stands over each value.
func (e *entries) readGAMSRow(name token, header, line []token) error {
	values := line[1:]
	if len(header) == len(line) && header[0].column == line[0].column {
		header = header[1:]
	}
	for _, title := range header {
		e.columns.place(title.text)
	}
	c := 0
	for at, value := range values {
		if len(values) == len(header) {
			c = at
		} else {
			for c < len(header) && int(header[c].column)+len(header[c].text) <= int(value.column) {
				c++
			}
			if c == len(header) || int(header[c].column) >= int(value.column)+len(value.text) {
				return value.fail("%s stands under no heading of the table %s", value.quoted(), name.quoted())
			}
		}
		if err := e.set(line[0].text, header[c].text, value); err != nil {
			return err
		}
	}
	return nil
}

// readGAMSAssignment reads "b(i) = 10", which gives every index one number. Anything else is an expression.
func (a *array) readGAMSAssignment(statement []token) {
	assign := find(statement, "=")
	isForAll := !slices.ContainsFunc(statement[:assign], func(t token) bool { return t.kind == quoted || t.is("$") })
	if value := statement[assign+1:]; isForAll && len(value) == 1 && value[0].kind == number {
		a.cells, a.rowNames, a.columnNames, a.byDefault = nil, nil, nil, value[0].text
	} else {
		a.notUnderstood(statement[0])
	}
}
