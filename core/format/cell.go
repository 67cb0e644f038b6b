package format

import (
	"gaplab/core/format/internal/cell"
	"gaplab/core/gap"
)

// TextCell returns a name as a cell that no spreadsheet takes for a formula.
func TextCell(name string) string { return cell.Text(name) }

// TriangleCell returns a crisp or triangular number as the tables write it.
func TriangleCell(t gap.Triangle) string { return cell.FromTriangle(t) }

// ParseCell reads what a person types into one cell: a number, a triangle, or a mark that forbids the pair.
// A comma is a decimal mark unless it can separate thousands.
func ParseCell(text string) (value gap.Triangle, forbidden bool, err error) {
	text = cell.Trim(text)
	if cell.SaysNever(text) {
		return value, true, nil
	}
	numbers := cell.Numbers{Mark: cell.Point}
	value, _, err = numbers.Triangle(text, cell.Nearest)
	return value, false, err
}

// RuleCell returns a value of a rule as a person sees it in a cell: the field's NoneText, a number, or an agent's
// name. A name that could be mistaken is followed by the agent's number, as in "Van #2".
func RuleCell(in *gap.Instance, field *gap.Field, value gap.Value) string {
	if !value.Set {
		return field.NoneText
	}
	return ruleCells(in, field).Format(value)
}

// ParseRuleCell reads what a person types for a value of a rule, and is the inverse of [RuleCell].
// An empty cell means no value. Errors read on from the quoted text, as [gap.ErrNotANumber] does.
func ParseRuleCell(in *gap.Instance, field *gap.Field, text string) (gap.Value, error) {
	text = cell.Trim(text)
	if text == "" || text == field.NoneText {
		return gap.Value{}, nil
	}
	return ruleCells(in, field).Parse(text)
}

func ruleCells(in *gap.Instance, field *gap.Field) cell.Rule {
	rule := cell.Rule{Field: field, Numbers: &cell.Numbers{Mark: cell.Point}}
	if field.Kind != gap.AgentValue {
		return rule
	}
	names := cell.AllNames(len(in.Agents), in.AgentName)
	spellings := make([]string, len(names))
	for i, name := range names {
		// A text box holds no line break.
		spellings[i] = cell.OneLine(name)
		if cell.Trim(spellings[i]) == field.NoneText {
			spellings[i] = "'" + spellings[i]
		}
	}
	rule.Agents = cell.NewNames(names, spellings)
	return rule
}
