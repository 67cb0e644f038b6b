package format

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strconv"

	"gaplab/core/format/internal/instancejson"
	"gaplab/core/format/internal/tables"
	"gaplab/core/gap"
	"gaplab/core/generate"
)

// Kind is a format that instances can be written in. Its value is the usual file extension.
type Kind string

// The kinds.
const (
	JSON      Kind = "json"
	CSV       Kind = "csv"
	ORLibrary Kind = "txt"
	LP        Kind = "lp"
	MPS       Kind = "mps"
)

// Write returns a valid instance as a file. It fails if the format cannot hold the model, and notes what else it leaves out.
func Write(in *gap.Instance, kind Kind) (data []byte, notes []string, err error) {
	switch kind {
	case JSON:
		return instancejson.Write(in), nil, nil
	case CSV:
		return WriteRows(InstanceRows(in), ','), nil, nil
	case ORLibrary:
		return writeORLibrary(in)
	case LP, MPS:
		model, err := linearise(in)
		if err != nil {
			return nil, nil, err
		}
		if kind == LP {
			return model.lp(), model.notes, nil
		}
		return model.mps(), model.notes, nil
	}
	return nil, nil, fmt.Errorf("%q is not a format: use json, csv, xlsx, txt (OR-Library), lp or mps", kind)
}

// Snapshot returns a valid instance as compact instance JSON that loses nothing: [ReadText] gives back every field,
// also the cost of a forbidden pair. An instance with no name and the numbers of a benchmark gains that one's name.
func Snapshot(in *gap.Instance) string { return string(instancejson.Snapshot(in)) }

// RecipeJSON returns the short instance file that stands for a generated instance.
func RecipeJSON(recipe generate.Recipe) string { return instancejson.Recipe(recipe) }

// WriteRows returns cells as CSV with the given separator.
func WriteRows(rows [][]string, separator rune) []byte {
	var out bytes.Buffer
	writer := csv.NewWriter(&out)
	writer.Comma = separator
	_ = writer.WriteAll(rows) // Writing to memory cannot fail.
	return out.Bytes()
}

// InstanceRows returns the instance as titled blocks of cells.
func InstanceRows(in *gap.Instance) [][]string {
	rows := [][]string{{"Version", strconv.Itoa(Version)}}
	if in.Name != "" {
		rows = append(rows, []string{"Title", TextCell(in.Name)})
	}
	if in.Objective == gap.MinMaxLoad {
		rows = append(rows, []string{"Objective", string(in.Objective)})
	}
	if in.Fuzzy != nil {
		rows = append(rows, []string{"Fuzzy", string(in.Fuzzy.Model), in.Fuzzy.Alpha.String()})
	}
	b := blockWriter{in: in, rows: rows}
	if in.Cost != nil {
		b.matrix(map[bool]string{false: "Cost", true: "Profit"}[in.Objective == gap.MaxProfit], func(i, j int) string {
			if !in.Allows(i, j) {
				return "x"
			}
			return TriangleCell(in.CostTriangle(i, j))
		})
	} else if in.ForbiddenPairs() > 0 {
		b.matrix("Allowed", func(i, j int) string { return map[bool]string{true: "1", false: "0"}[in.Allows(i, j)] })
	}
	for k, r := range in.Resources {
		b.matrix(b.titled("Demand", k), func(i, j int) string { return r.Demand[i][j].String() })
	}
	b.agentColumns()
	b.jobColumns()
	return b.rows
}

type blockWriter struct {
	in   *gap.Instance
	rows [][]string
}

func (b *blockWriter) agent(i int) string { return tables.Literal(b.in.AgentName(i)) }

func (b *blockWriter) titled(title string, k int) string {
	if b.in.Resources[k].Name == "" && len(b.in.Resources) == 1 {
		return title
	}
	return title + ": " + b.in.ResourceName(k)
}

func (b *blockWriter) matrix(title string, cell func(i, j int) string) {
	header := []string{title}
	for j := range b.in.Jobs {
		header = append(header, tables.Literal(b.in.JobName(j)))
	}
	b.rows = append(b.rows, nil, header)
	for i := range b.in.Agents {
		row := append(make([]string, 0, len(header)), b.agent(i))
		for j := range b.in.Jobs {
			row = append(row, cell(i, j))
		}
		b.rows = append(b.rows, row)
	}
}

type column struct {
	title string
	cell  func(at int) string
}

func (b *blockWriter) columns(count int, columns []column) {
	if len(columns) == 1 {
		return
	}
	b.rows = append(b.rows, nil)
	for at := -1; at < count; at++ {
		row := make([]string, len(columns))
		for c, column := range columns {
			if row[c] = column.title; at >= 0 {
				row[c] = column.cell(at)
			}
		}
		b.rows = append(b.rows, row)
	}
}

func (b *blockWriter) agentColumns() {
	in, columns := b.in, []column{{"Agent", b.agent}}
	for k := range in.Resources {
		columns = append(columns, column{b.titled("Capacity", k), func(i int) string { return TriangleCell(in.Resources[k].CapacityTriangle(i)) }})
	}
	if in.MaxJobs != nil {
		columns = append(columns, column{"Max jobs", func(i int) string {
			field := gap.JobLimitsRule.Field()
			return RuleCell(in, field, field.Get(in, i, gap.None))
		}})
	} else if len(in.Resources) == 0 {
		columns = append(columns, column{"Max jobs", func(int) string { return "any" }})
	}
	b.columns(len(in.Agents), columns)
}

func (b *blockWriter) jobColumns() {
	in := b.in
	columns := []column{{"Job", func(j int) string { return tables.Literal(in.JobName(j)) }}}
	if in.Pinned != nil {
		columns = append(columns, column{"Pinned to", func(j int) string {
			if in.Pinned[j] == gap.None {
				return "none"
			}
			return b.agent(in.Pinned[j])
		}})
	}
	if in.UnassignedCost != nil {
		columns = append(columns, column{"Unassigned cost", func(j int) string {
			if in.UnassignedCost[j] == nil {
				return "x"
			}
			return in.UnassignedCost[j].String()
		}})
	}
	b.columns(len(in.Jobs), columns)
}
