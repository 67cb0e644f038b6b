package modeldata

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// parameters collects what a file assigns.
type parameters struct {
	pieces []*assemble.Piece
	// sizes holds the whole numbers that have no role, such as m and n.
	sizes map[string]int
	// agents and jobs are names that the file lists on their own.
	agents, jobs []string
}

// meaningOf knows the letters that textbooks use, beside the words of tables.
func meaningOf(name string) heading.Meaning {
	switch strings.ToLower(name) {
	case "c":
		return heading.Meaning{Role: heading.Cost}
	case "p", "v":
		return heading.Meaning{Role: heading.Profit}
	case "a", "w", "r", "d":
		return heading.Meaning{Role: heading.Demand}
	case "b":
		return heading.Meaning{Role: heading.Capacity}
	}
	return heading.Interpret(name)
}

func (d *parameters) addMatrix(name token, rows, columns int, value func(r, c int) token) *assemble.Piece {
	p := &assemble.Piece{Meaning: meaningOf(name.text), Title: name.text, Rows: rows, Columns: columns}
	p.Text = func(r, c int) string { return value(r, c).text }
	p.Place = func(r, c int) string {
		if t := value(r, c); t.line != 0 {
			return t.place()
		}
		return name.place()
	}
	d.pieces = append(d.pieces, p)
	return p
}

func (d *parameters) addList(name token, values []token) {
	p := d.addMatrix(name, len(values), 1, func(r, _ int) token { return values[r] })
	p.List = true
}

func (d *parameters) addScalar(name, value token) {
	if size, err := strconv.Atoi(value.text); err == nil && meaningOf(name.text).Role == heading.Unknown {
		d.sizes[name.text] = size
		return
	}
	d.addList(name, []token{value})
}

func (d *parameters) addNames(name token, names []token) {
	switch heading.Interpret(name.text).Axis {
	case heading.Agents:
		d.agents = texts(names)
	case heading.Jobs:
		d.jobs = texts(names)
	}
}

// recognise returns the parameters that have a role. Models index by agent first, unless the capacities say otherwise.
func (d *parameters) recognise(notes *reading.Notes) []*assemble.Piece {
	var pieces []*assemble.Piece
	for _, p := range d.pieces {
		if p.Role == heading.Unknown {
			notes.Add("The parameter %s is left aside.", p)
			continue
		}
		if !p.List {
			p.RowAxis = heading.Agents
			if p.Rows == p.Columns && p.Rows > 1 && len(pieces) == 0 {
				notes.Add("The tables are square: their first index is taken to be the agent.")
			}
		}
		pieces = append(pieces, p.Lists()...)
	}
	return pieces
}

// checkSize holds the instance to the m and n that the file declares, either way round.
func (d *parameters) checkSize(in *gap.Instance) error {
	m, hasM := d.sizes["m"]
	n, hasN := d.sizes["n"]
	agents, jobs := len(in.Agents), len(in.Jobs)
	if !hasM || !hasN || m == agents && n == jobs || m == jobs && n == agents {
		return nil
	}
	return fmt.Errorf("the file says m = %d and n = %d, but its tables have %s and %s",
		m, n, gap.Count(agents, "agent"), gap.Count(jobs, "job"))
}

// replaceNumbers drops names that only count from 1, and takes those that the file lists if they fit.
func replaceNumbers(names, listed []string) {
	for at, name := range names {
		if name != "" && name != strconv.Itoa(at+1) {
			return
		}
	}
	clear(names)
	if len(listed) == len(names) && !slices.Contains(listed, "1") {
		copy(names, listed)
	}
}
