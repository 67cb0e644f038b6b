package format

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"

	"gaplab/core/format/internal/instancejson"
	"gaplab/core/format/internal/linear"
	"gaplab/core/format/internal/orlibrary"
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

// writer is what a kind of file holds, and how it is written.
type writer struct {
	// title names the kind in a refusal.
	title string
	// rules are those that it holds. An instance that uses any other is refused.
	rules []gap.Rule
	// lacks, if set, adds to the names of the refused rules what else the kind cannot hold.
	lacks func(in *gap.Instance, rules []string) []string
	write func(in *gap.Instance) (data []byte, notes []string, err error)
}

// linearRules are the rules that are all there in their [gap.Linear].
var linearRules = []gap.Rule{
	gap.ForbiddenPairsRule, gap.PinsRule, gap.JobLimitsRule, gap.OptionalJobsRule,
	gap.JobMinimumsRule, gap.ResourceMinimumsRule, gap.TeamsRule, gap.OpeningCostsRule, gap.TogetherRule, gap.ApartRule,
}

// JSON and tables write any rule from its [gap.Field].
var writers = map[Kind]writer{
	JSON:      {title: "JSON", rules: gap.Rules(), write: writeJSON},
	CSV:       {title: "CSV", rules: gap.Rules(), write: writeCSV},
	ORLibrary: {title: "OR-Library text", rules: nil, lacks: orlibrary.Lacks, write: orlibrary.Write},
	LP:        {title: "LP", rules: linearRules, write: linear.WriteLP},
	MPS:       {title: "MPS", rules: linearRules, write: linear.WriteMPS},
}

// Write returns a valid instance as a file.
// It fails if the format cannot hold the model, and notes what else it leaves out.
func Write(in *gap.Instance, kind Kind) (data []byte, notes []string, err error) {
	w, known := writers[kind]
	if !known {
		return nil, nil, fmt.Errorf("%q is not a format: use json, csv, xlsx, txt (OR-Library), lp or mps", kind)
	}
	refused := in.RulesOutside(w.rules)
	if w.lacks != nil {
		refused = w.lacks(in, refused)
	}
	if len(refused) > 0 {
		return nil, nil, fmt.Errorf("%s cannot hold %s: use JSON or CSV", w.title, strings.Join(refused, ", "))
	}
	return w.write(in)
}

func writeJSON(in *gap.Instance) ([]byte, []string, error) { return instancejson.Write(in), nil, nil }

func writeCSV(in *gap.Instance) ([]byte, []string, error) {
	return WriteRows(InstanceRows(in), ','), nil, nil
}

// Snapshot returns a valid instance as compact instance JSON that loses nothing: [ReadText] gives back every field,
// also the cost of a forbidden pair. An instance with no name and the numbers of a benchmark gains that one's name.
func Snapshot(in *gap.Instance) string { return string(instancejson.Snapshot(in)) }

// RecipeJSON returns the short instance file that stands for a generated instance.
func RecipeJSON(recipe generate.Recipe) string { return instancejson.Recipe(recipe) }

// InstanceRows returns the instance as titled blocks of cells.
func InstanceRows(in *gap.Instance) [][]string { return tables.Rows(in) }

// WriteRows returns cells as CSV with the given separator.
func WriteRows(rows [][]string, separator rune) []byte {
	var out bytes.Buffer
	csvWriter := csv.NewWriter(&out)
	csvWriter.Comma = separator
	_ = csvWriter.WriteAll(rows) // Writing to memory cannot fail.
	return out.Bytes()
}
