package linear

import (
	"fmt"

	"gaplab/core/gap"
)

// WriteLP returns a valid instance in the CPLEX LP format, with notes on how it differs from the instance.
func WriteLP(in *gap.Instance) (data []byte, notes []string, err error) {
	p, err := newProgramme(in)
	if err != nil {
		return nil, nil, err
	}
	out := p.appendComments(nil, `\`)
	out = p.appendObjective(out)
	out = p.appendConstraints(out)
	out = p.appendDomains(out)
	return append(out, "End\n"...), p.notes, nil
}

func (p *programme) appendObjective(out []byte) []byte {
	sense := "Minimize"
	if p.maximise {
		sense = "Maximize"
	}
	terms := make([]term, len(p.variables))
	for index, v := range p.variables {
		terms[index] = term{index: index, coefficient: v.cost}
	}
	out = fmt.Appendf(out, "%s\n obj:", sense)
	return append(p.appendSum(out, terms), '\n')
}

func (p *programme) appendConstraints(out []byte) []byte {
	out = append(out, "Subject To\n"...)
	for _, row := range p.rows {
		if row.terms == nil {
			continue
		}
		out = fmt.Appendf(out, " %s:", row.name)
		out = p.appendSum(out, row.terms)
		out = fmt.Appendf(out, " %s %s\n", row.relation.lp, row.limit)
	}
	return out
}

func (p *programme) appendDomains(out []byte) []byte {
	var bounds, general, binary []byte
	for _, v := range p.variables {
		switch {
		case v.free:
			bounds = fmt.Appendf(bounds, " %s free\n", v.name)
		case v.most != 0:
			bounds = fmt.Appendf(bounds, " 0 <= %s <= %d\n", v.name, v.most)
			general = fmt.Appendf(general, " %s\n", v.name)
		default:
			binary = fmt.Appendf(binary, " %s\n", v.name)
		}
	}
	out = appendSection(out, "Bounds", bounds)
	out = appendSection(out, "General", general)
	return appendSection(out, "Binary", binary)
}

func appendSection(out []byte, title string, lines []byte) []byte {
	if lines == nil {
		return out
	}
	return fmt.Appendf(out, "%s\n%s", title, lines)
}

func (p *programme) appendSum(out []byte, terms []term) []byte {
	const termsPerLine = 8
	for at, t := range terms {
		if (at+1)%termsPerLine == 0 {
			out = append(out, "\n   "...)
		}
		sign := "+"
		if t.coefficient < 0 {
			sign = "-"
		}
		out = fmt.Appendf(out, " %s %s %s", sign, max(t.coefficient, -t.coefficient), p.variables[t.index].name)
	}
	return out
}
