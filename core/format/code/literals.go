package code

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// longestHead is the most tokens that stand before a value on its line, or make up a title above it.
const longestHead = 40

var literalComments = []comment{
	{"#", "\n"}, {"%", "\n"}, {"//", "\n"}, {"/*", "*/"}, {`"""`, `"""`}, {"'''", "'''"},
}

// scanner finds the named literals in Python, MATLAB, Julia, R, the likes of C, JSON, MiniZinc and OPL.
type scanner struct {
	*source
	tokens []token
	// values holds the latest value of each name, and order the names as they first appear.
	values map[string]value
	order  []token
	// unnamed counts the literals that have no name.
	unnamed int
	// shaped holds the lists that have been added, each with its array if it made one.
	shaped map[*list]*array
}

func readLiterals(text string) (*source, error) {
	tokens, err := tokenise(text, literalComments...)
	if err != nil {
		return nil, err
	}
	s := &scanner{source: newSource("code"), tokens: tokens, values: map[string]value{}}
	depth := 0
	for at := 0; at < len(tokens); {
		next, err := s.readAt(at, depth > 0)
		if err != nil {
			return nil, err
		}
		if next == at {
			if tokens[at].is("(", ")") {
				depth = max(0, depth+tokens[at].nesting())
			}
			next++
		}
		at = next
	}
	s.findModel()
	return s.source, s.shapeAll()
}

// readAt reads the declaration, assignment or bare literal at a place, and returns the place after it.
// If there is none, it returns the same place.
func (s *scanner) readAt(at int, inCall bool) (int, error) {
	t, next := s.tokens[at], tokenAt(s.tokens, at+1)
	switch {
	case t.is("array") && next.is("[") && !tokenAt(s.tokens, at-1).is(".", "=", ":"):
		return s.readMiniZincDeclaration(at), nil
	case t.is("=", "<-", ":="):
		return s.readAssignment(at, inCall)
	case t.is("+=", "-=", "*=", "/="):
		name, _ := s.target(at)
		s.noteChange(name)
	case t.is("{") && (next.kind == quoted || next.kind == word) && tokenAt(s.tokens, at+2).is(":"),
		!inCall && (t.is("[") || t.is("array") && next.is("(")) && (t.after(lineBreak) || s.followsLabel(at)):
		return s.readBare(at)
	}
	return at, nil
}

func (s *scanner) followsLabel(at int) bool {
	return tokenAt(s.tokens, at-1).is(":") && tokenAt(s.tokens, at-2).kind != sign
}

// lineStart returns the place of the first token of a statement's line, if that is near.
func (s *scanner) lineStart(at int) int {
	start := at
	for start > 0 && at-start < longestHead && !s.tokens[start].after(lineBreak) && !s.tokens[start-1].is(";") {
		start--
	}
	return start
}

// readMiniZincDeclaration notes the sets of "array[A, T] of int: c", and returns the place of the name.
func (s *scanner) readMiniZincDeclaration(at int) int {
	head := s.tokens[at:min(at+longestHead, len(s.tokens))]
	end, colon := closing(head, 1), find(head, ":")
	if colon < end || !tokenAt(head, end+1).is("of") || colon+1 == len(head) {
		return at
	}
	s.isModel = true
	if !contains(head[:colon], "var") {
		s.array(head[colon+1]).domain = domainOf(head[2:end])
	}
	return at + colon + 1
}

// target returns the name before the sign of an assignment, and what stands in brackets after it.
func (s *scanner) target(sign int) (name token, indices []token) {
	if sign == 0 {
		return name, nil
	}
	start := s.lineStart(sign - 1)
	head := s.tokens[start:sign]
	// Python puts a type after the name, and MiniZinc before it.
	if colon := find(head, ":"); colon == 1 && head[0].kind == word && !head[0].is("int", "float", "bool", "else") {
		return head[0], nil
	}
	end := len(head)
	for depth := 0; end > 0 && (depth > 0 || head[end-1].is("]", ")")); end-- {
		depth -= head[end-1].nesting()
	}
	indices = head[end:]
	if len(indices) == len(`[k]`) && indices[1].kind == quoted {
		return indices[1], nil
	}
	name = tokenAt(head, end-1)
	// In "m, n = 3, 5" the first value is not the last name's.
	if name.kind != word || name.after(comma) && end == 2 {
		return token{}, nil
	}
	return name, indices
}

func (s *scanner) readAssignment(at int, inCall bool) (int, error) {
	name, indices := s.target(at)
	first := tokenAt(s.tokens, at+1)
	if name.text == "" || inCall && !first.is("[") && !isConstructor(s.tokens, at+1) {
		return at, nil
	}
	if len(indices) > 0 {
		isDeclaration := indices[0].is("[") && s.tokens[s.lineStart(at-1)] != name && !inCall &&
			s.tokens[at-len(indices)-2].kind == word
		if !isDeclaration {
			s.noteChange(name)
			return at, nil
		}
		s.array(name).domain = subscriptSets(indices)
	}
	if first.is("...") {
		s.isModel = true
		return at, nil
	}
	if tokenAt(s.tokens, at+2).is("..") {
		s.addSet(name.text, set{from: first.text, to: tokenAt(s.tokens, at+3).text})
		return at, nil
	}
	return s.readValue(name, at+1)
}

// subscriptSets returns the sets of a declaration such as "[Depots][1..n]" or "[Depots, Shops]".
func subscriptSets(indices []token) []string {
	var domain []string
	for len(indices) > 0 {
		end := closing(indices, 0)
		domain = append(domain, domainOf(indices[1:max(1, end)])...)
		indices = indices[end+1:]
	}
	return domain
}

// readBare reads a literal that is not assigned. Its name is the title before it, if there is one.
func (s *scanner) readBare(at int) (int, error) {
	name := s.tokens[at]
	name.kind, name.text = word, ""
	if before := tokenAt(s.tokens, at-1); at > 0 && !s.tokens[at].is("{") && (before.is(":") || before.kind == word) {
		isSign := func(t token) bool { return t.kind == sign }
		title := slices.DeleteFunc(slices.Clone(s.tokens[s.lineStart(at-1):at]), isSign)
		name.text = strings.Join(texts(title), " ")
	}
	if name.text == "" && !s.tokens[at].is("{") {
		s.unnamed++
		name.text = "Array " + strconv.Itoa(s.unnamed)
	}
	if name.text == "" {
		// Each object with no name is kept, under a key that no name can be.
		name.text = strings.Repeat(" ", 1+len(s.order)%longestHead)
	}
	return s.readValue(name, at)
}

// readValue gives a name the value at a place. If that is not a literal, the name gets the fault.
func (s *scanner) readValue(name token, at int) (int, error) {
	p := &parser{scanner: s, at: at}
	v, err := p.expression(0)
	if err == nil && !p.atEnd() {
		err = errNotLiteral
	}
	if isFatal(err) {
		return 0, err
	}
	if _, seen := s.values[name.text]; !seen {
		s.order = append(s.order, name)
	}
	known := s.values[name.text]
	switch {
	case err == nil && v.list != nil && len(v.list.items) == 0:
	case err == nil && known.list != nil && v.list == nil:
		s.noteChange(name)
	case err == nil:
		if known.list != nil && v.list.original() != known.list.original() && !known.list.holdsNames() {
			s.notes.Add("%s is given values more than once. Those of line %d count.", name.quoted(), name.line)
		}
		s.values[name.text] = v
		if a := s.named(name); a != nil {
			a.fault = nil
		}
		return p.at, nil
	case tokenAt(s.tokens, at).is(name.text) && known.list == nil:
	default:
		s.noteFault(name, err, p.numbers)
	}
	s.values[name.text] = known
	return max(at, p.reached), nil
}

func hasKey(values map[string]value, name string) bool {
	_, found := values[name]
	return found
}

// noteChange marks a list that a program goes on to change. One of zeros is only room for its results.
func (s *scanner) noteChange(name token) {
	if l := s.values[name.text].list; l != nil && l.keys == nil && !isZeros(l) {
		s.noteFault(name, errNotLiteral, 0)
	}
}

func isZeros(l *list) bool {
	return l.every(func(v value) bool { return v.cell != nil && v.cell.text == "0" })
}

// noteFault keeps why a name has no values. If it had a list, or the expression began with one that has several
// numbers, those are not to be dropped in silence.
func (s *scanner) noteFault(name token, err error, numbers int) {
	a := s.array(name)
	a.notUnderstood(name)
	fault, isMalformed := errors.AsType[*malformed](err)
	if isMalformed {
		a.fault = fault.at.fail("%s %s", name.quoted(), fault.cause)
	}
	if isMalformed || numbers > 1 || s.values[name.text].list != nil {
		a.rank = max(a.rank, 1)
	}
}

// findModel notes the objectives, and in a modelling language also the constraints.
func (s *scanner) findModel() {
	s.isModel = s.isModel || contains(s.tokens, "dvar", "constraint")
	if s.isModel {
		s.model = statements(s.tokens)
	}
	if s.isModel || contains(s.tokens, "array2d", "|") {
		s.format = "model data"
	}
	for at := 0; at < len(s.tokens); at++ {
		sense := senseOf(s.tokens[at])
		// The bare words are also the names of functions.
		if s.tokens[at].is("min", "max") && !tokenAt(s.tokens, at-3).is("objective") &&
			!tokenAt(s.tokens, at-2).is("sense") {
			sense = ""
		}
		if sense == "" || s.tokens[s.lineStart(at)].is("import", "from") {
			continue
		}
		end := at + 1
		for depth := 0; end < len(s.tokens) && depth >= 0 && !s.tokens[end].is(";"); end++ {
			if !s.isModel && depth == 0 && s.tokens[end].after(lineBreak) {
				break
			}
			depth += s.tokens[end].nesting()
		}
		s.goals = append(s.goals, goal{sense: sense, expression: s.tokens[at+1 : end]})
		at = end - 1
	}
}
