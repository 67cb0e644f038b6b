package tables

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// token is a word, number, quoted name or sign of a modelling language's data file.
type token struct {
	text string
	line int32
}

var (
	mathProgStart = regexp.MustCompile(`(?im)^\s*param\s*(:|\w+[^;]*:=)`)
	miniZincStart = regexp.MustCompile(`(?m)(^|;)\s*\w+\s*=\s*(\[|array\dd\s*\()`)
	dataSection   = regexp.MustCompile(`(?m)^\s*data\s*;`)
	maximises     = regexp.MustCompile(`(?m)^\s*(solve\s+)?maximize\b`)
)

// IsModelData reports whether text looks like MathProg, AMPL or MiniZinc data.
func IsModelData(text string) bool {
	head := text[:min(len(text), 1<<14)]
	return strings.Contains(head, "=") && (mathProgStart.MatchString(head) || miniZincStart.MatchString(head))
}

// ReadModelData reads a MathProg or AMPL data section, or a MiniZinc data file.
func ReadModelData(text string, answers reading.Answers) (*Reading, error) {
	a := newAssembler(nil, answers)
	a.numbers.Mark = "point"
	head, line := text[:min(len(text), 1<<16)], int32(1)
	if at := dataSection.FindStringIndex(head); at != nil {
		if maximises.MatchString(head[:at[0]]) {
			a.objective = gap.MaxProfit
		}
		line, text = line+int32(strings.Count(text[:at[1]], "\n")), text[at[1]:]
	}
	data, read := &modelData{sizes: map[string]int{}}, (*modelData).readMiniZinc
	if mathProgStart.MatchString(head) {
		read = (*modelData).readMathProg
	}
	if err := eachStatement(text, line, func(statement []token) error { return read(data, statement) }); err != nil {
		return nil, err
	}
	pieces := data.recognise(a)
	if len(pieces) == 0 {
		return nil, fmt.Errorf("no parameter has a usual name: call the costs c, the demands a and the capacities b")
	}
	result, err := a.assemble(pieces)
	if err != nil {
		return nil, err
	}
	return result, data.finish(result.Instance)
}

func eachStatement(text string, line int32, visit func([]token) error) error {
	for statement := range strings.SplitSeq(text, ";") {
		if hasMoreWords(statement, gap.MaxCells+gap.MaxCells/8) {
			return reading.ErrTooManyCells
		}
	}
	var statement []token
	for at := 0; at < len(text); {
		size, keep := scan(text[at:])
		switch word := text[at : at+size]; {
		case word == ";":
			if len(statement) > 0 {
				if err := visit(statement); err != nil {
					return err
				}
			}
			statement = nil
		case len(statement) > gap.MaxCells+gap.MaxCells/8:
			return reading.ErrTooManyCells
		case keep:
			statement = append(statement, token{strings.Trim(word, `"'`), line})
		default:
			line += int32(strings.Count(word, "\n"))
		}
		at += size
	}
	if len(statement) > 0 {
		return visit(statement)
	}
	return nil
}

// scan returns the length of the text's first token, and false for space, commas and comments.
func scan(text string) (size int, keep bool) {
	until := func(from int, end string) int {
		if at := strings.Index(text[from:], end); at >= 0 {
			return from + at + len(end)
		}
		return len(text)
	}
	switch c := text[0]; {
	case c <= ' ' || c == ',':
		return 1, false
	case c == '#' || c == '%':
		return until(0, "\n"), false
	case strings.HasPrefix(text, "/*"):
		return until(2, "*/"), false
	case c == '"' || c == '\'':
		return until(1, text[:1]), true
	case strings.HasPrefix(text, ":="):
		return 2, true
	}
	for size < len(text) && text[size] > ' ' && strings.IndexByte(",;:=[](){}|#%", text[size]) < 0 {
		size++
	}
	return max(size, 1), true
}

// modelData collects a file's parameters.
type modelData struct {
	pieces []*piece
	sizes  map[string]int
	// agents and jobs are names that the file lists on their own.
	agents, jobs []string
}

func lineOf(t token) string { return "line " + strconv.Itoa(int(t.line)) }

func texts(tokens []token) []string {
	list := make([]string, len(tokens))
	for at, t := range tokens {
		list[at] = t.text
	}
	return list
}

func (d *modelData) add(name token, rows, columns int, cell func(r, c int) token) *piece {
	p := &piece{
		title: name.text, rows: rows, columns: columns,
		text:  func(r, c int) string { return cell(r, c).text },
		place: func(r, c int) string { return lineOf(token{line: cmp.Or(cell(r, c).line, name.line)}) },
	}
	d.pieces = append(d.pieces, p)
	return p
}

func (d *modelData) addScalar(name, value token) {
	if size, err := strconv.Atoi(value.text); err == nil && parameterMeaning(name.text).role == unknown {
		d.sizes[name.text] = size
		return
	}
	d.add(name, 1, 1, func(int, int) token { return value }).list = true
}

func (d *modelData) addNames(name token, names []token) {
	switch interpret(strings.ReplaceAll(name.text, "_", " ")).axis {
	case agentAxis:
		d.agents = texts(names)
	case jobAxis:
		d.jobs = texts(names)
	default:
	}
}

func parameterMeaning(name string) meaning {
	if role, found := map[string]role{"c": cost, "p": profit, "v": profit, "a": demand, "w": demand, "r": demand, "d": demand, "b": capacity}[strings.ToLower(name)]; found {
		return meaning{role: role}
	}
	return interpret(name)
}

// recognise gives the parameters their roles. Models index by agent first, unless the capacities say otherwise.
func (d *modelData) recognise(a *assembler) (pieces []*piece) {
	for _, p := range d.pieces {
		if p.meaning = parameterMeaning(p.title); p.role == unknown {
			a.note("The parameter %s is left aside.", p)
			continue
		}
		if !p.list {
			p.rowAxis = agentAxis
			if p.rows == p.columns && p.rows > 1 && len(pieces) == 0 {
				a.note("The tables are square: their first index is taken to be the agent.")
			}
		}
		pieces = append(pieces, p.lists()...)
	}
	return pieces
}

// finish holds the instance to the sizes that the file declares, and gives it the names that the file lists.
func (d *modelData) finish(in *gap.Instance) error {
	m, hasM := d.sizes["m"]
	n, hasN := d.sizes["n"]
	agents, jobs := len(in.Agents), len(in.Jobs)
	if hasM && hasN && (m != agents || n != jobs) && (m != jobs || n != agents) {
		return fmt.Errorf("the file says m = %d and n = %d, but its tables have %s and %s", m, n, gap.Count(agents, "agent"), gap.Count(jobs, "job"))
	}
	for _, side := range [][2][]string{{in.Agents, d.agents}, {in.Jobs, d.jobs}} {
		numbered := true
		for at, name := range side[0] {
			numbered = numbered && (name == "" || name == strconv.Itoa(at+1))
		}
		if numbered {
			if clear(side[0]); len(side[1]) == len(side[0]) && !slices.Contains(side[1], "1") {
				copy(side[0], side[1])
			}
		}
	}
	return nil
}
