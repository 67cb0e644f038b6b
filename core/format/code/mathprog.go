package code

import (
	"slices"
	"strings"
)

// readMathProg reads a MathProg or AMPL model, its data, or both in either order.
func readMathProg(text string) (*source, error) {
	tokens, err := tokenise(text, comment{"#", "\n"}, comment{"%", "\n"}, comment{"/*", "*/"})
	if err != nil {
		return nil, err
	}
	s := newSource("model data")
	s.isModel = true
	// The declarations say how many indices the data has, so they are read first.
	var data [][]token
	for _, statement := range statements(tokens) {
		switch keyword := statement[0]; {
		case len(statement) < 2:
		case keyword.is("set"):
			s.readSet(statement[1], statement[2:])
		case keyword.is("param") && isDeclaration(statement):
			s.declare(statement[1], statement[2:])
		case keyword.is("param", "let"):
			data = append(data, statement)
		default:
			s.addToModel(statement, find(statement, ":")+1)
		}
	}
	for _, statement := range data {
		if err := s.readData(statement); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// addToModel keeps a statement. If it is an objective, its expression begins at the given place.
func (s *source) addToModel(statement []token, expression int) {
	if sense := senseOf(statement[0]); sense != "" {
		s.goals = append(s.goals, goal{sense: sense, expression: statement[expression:]})
	} else {
		s.model = append(s.model, statement)
	}
}

func (s *source) readSet(name token, body []token) {
	assign := find(body, ":=", "=")
	if assign < 0 {
		return
	}
	members := slices.DeleteFunc(body[assign+1:], func(t token) bool { return t.is("{", "}") })
	if len(members) == 3 && members[1].is("..") {
		s.addSet(name.text, set{from: members[0].text, to: members[2].text})
	} else if !contains(members, "(", "..") {
		s.addSet(name.text, set{members: texts(glue(members))})
	}
}

// isDeclaration tells "param c{I, J} >= 0" and "param n integer" from a statement of data.
func isDeclaration(statement []token) bool {
	body := statement[2:]
	if tokenAt(body, 0).kind == quoted {
		body = body[1:]
	}
	next := tokenAt(body, 0)
	isAttribute := next.is("default", "integer", "binary", "symbolic", "in", ">", ">=", "<", "<=")
	hasValues := contains(body, ":=", "=") || len(body) > 0 && !isAttribute
	return next.is("{") || !statement[1].is(":") && !hasValues || next.is("integer", ">", ">=")
}

// declare reads a parameter's domain and default. A value that it is given is the same for all its indices.
func (s *source) declare(name token, body []token) {
	a := s.array(name)
	if tokenAt(body, 0).kind == quoted {
		a.about, body = body[0].text, body[1:]
	}
	if tokenAt(body, 0).is("{") {
		end := closing(body, 0)
		a.domain = domainOf(body[1:max(1, end)])
		body = body[end+1:]
	}
	at := find(body, "default", ":=", "=")
	if at < 0 {
		return
	}
	value := glue(body[at+1:])
	if len(value) > 0 && (value[0].kind == number || value[0].is("infinity", "-infinity")) &&
		(len(value) == 1 || value[1].after(comma) || value[1].is(">=", ">", "integer")) {
		a.byDefault = value[0].text
	} else {
		a.notUnderstood(body[at])
	}
}

// domainOf returns the sets of an index expression such as "i in I, j in 1..n".
func domainOf(indices []token) []string {
	if colon := find(indices, ":"); colon >= 0 {
		indices = indices[:colon]
	}
	var domain []string
	for _, index := range splitAt(indices, comma) {
		in := find(index, "in")
		// A set of pairs, as in "(i, j) in E", stands for two indices whose sets are not known.
		if index[0].is("(") {
			domain = append(domain, "")
			index, in = nil, -1
		}
		domain = append(domain, strings.Join(texts(index[in+1:]), ""))
	}
	return domain
}

func (s *source) readData(statement []token) error {
	if statement[0].is("let") {
		if a := s.named(statement[1]); a != nil {
			a.notUnderstood(statement[1])
		}
		return nil
	}
	name, body := statement[1], glue(statement[2:])
	byDefault := ""
	if name.is("default") && len(body) > 1 {
		byDefault, name, body = body[0].text, body[1], body[2:]
	}
	if name.is(":") {
		assign := find(body, ":=")
		if assign < 0 {
			return name.fail("the parameters after \"param :\" need := before their values")
		}
		return s.readColumns(body[:assign], body[assign+1:], byDefault)
	}
	a := s.array(name)
	a.name = name
	if len(body) > 1 && body[0].is("default") {
		a.byDefault, body = body[1].text, body[2:]
	}
	isOperator := func(t token) bool { return t.is("+", "/") }
	switch {
	case len(a.domain) > 2:
		a.hasThreeDimensions()
	case contains(body, "(") && !contains(body, "tr"), slices.ContainsFunc(body, isOperator),
		contains(body, "*") && !contains(body, "["):
		a.notUnderstood(name)
	default:
		return a.readValues(body)
	}
	return nil
}

func (a *array) hasThreeDimensions() {
	a.fault = a.name.fail("%s has three dimensions: give each resource a table of its own", a.name.quoted())
}
