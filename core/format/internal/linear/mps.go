package linear

import (
	"fmt"

	"gaplab/core/gap"
)

// WriteMPS returns a valid instance in free MPS, with notes on how it differs from the instance.
// The fixed form has no room for the names or the digits.
func WriteMPS(in *gap.Instance) (data []byte, notes []string, err error) {
	p, err := newProgramme(in)
	if err != nil {
		return nil, nil, err
	}
	// GLPK refuses the section OBJSENSE and CBC ignores it, so every programme minimises.
	if p.maximise {
		p.negateObjective()
	}
	out := append(p.appendComments(nil, "*"), "NAME gap\n"...)
	out = p.appendRows(out)
	out = p.appendColumns(out)
	out = append(out, "RHS\n"...)
	for _, row := range p.rows {
		out = fmt.Appendf(out, "    rhs  %s  %s\n", row.name, row.limit)
	}
	out = p.appendBounds(out)
	return append(out, "ENDATA\n"...), p.notes, nil
}

func (p *programme) negateObjective() {
	p.maximise = false
	for index := range p.variables {
		p.variables[index].cost *= -1
	}
	p.comments = append(p.comments, "This minimises the negated profit: the profit is minus the objective.")
	p.notes = append(p.notes, "The MPS file minimises the negated profit, since not every solver reads a maximum "+
		"from MPS: the profit is minus the objective that a solver reports.")
}

func (p *programme) appendRows(out []byte) []byte {
	out = append(out, "ROWS\n N  obj\n"...)
	for _, row := range p.rows {
		out = fmt.Appendf(out, " %s  %s\n", row.relation.mps, row.name)
	}
	return out
}

func (p *programme) appendColumns(out []byte) []byte {
	columns := make([][]term, len(p.variables))
	for r, row := range p.rows {
		for _, t := range row.terms {
			columns[t.index] = append(columns[t.index], term{index: r, coefficient: t.coefficient})
		}
	}
	out = append(out, "COLUMNS\n"...)
	for index, v := range p.variables {
		out = fmt.Appendf(out, "    %s  obj  %s\n", v.name, v.cost)
		for _, t := range columns[index] {
			out = fmt.Appendf(out, "    %s  %s  %s\n", v.name, p.rows[t.index].name, t.coefficient)
		}
	}
	return out
}

func (p *programme) appendBounds(out []byte) []byte {
	out = append(out, "BOUNDS\n"...)
	for _, v := range p.variables {
		switch {
		case v.free:
			out = fmt.Appendf(out, " FR bound  %s\n", v.name)
		case v.most != 0:
			out = fmt.Appendf(out, " UI bound  %s  %d\n", v.name, v.most)
		default:
			out = fmt.Appendf(out, " BV bound  %s\n", v.name)
		}
	}
	return out
}
