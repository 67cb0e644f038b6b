package instancejson

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
	"gaplab/core/generate"
)

// Write returns an instance for people to read: a field or a row a line, and null for the cost of a forbidden pair.
func Write(in *gap.Instance) []byte {
	w := &writer{in: in}
	w.instance()
	return append(w.out, '\n')
}

// Snapshot returns an instance with no white space and with nothing left out.
func Snapshot(in *gap.Instance) []byte {
	// Room for short numbers spares a large instance most of the copying as its text grows.
	const bytesPerNumber = 4
	numbers := len(in.Agents) * len(in.Jobs) * (1 + len(in.Resources))
	w := &writer{in: in, snapshot: true, out: make([]byte, 0, bytesPerNumber*numbers)}
	w.instance()
	return w.out
}

// Recipe returns the short instance file that stands for a generated instance.
func Recipe(recipe generate.Recipe) string {
	w := &writer{}
	w.text(`{"version": ` + strconv.Itoa(reading.Version) + `, "generate": `)
	w.encode(recipe)
	w.text("}\n")
	return string(w.out)
}

type writer struct {
	in       *gap.Instance
	snapshot bool
	out      []byte
	// depth counts the open objects, and hasFields says whether the innermost has a field yet.
	depth     int
	hasFields bool
}

func (w *writer) instance() {
	in := w.in
	w.object(func() {
		w.field("version", reading.Version)
		if in.Name != "" {
			w.field("name", in.Name)
		}
		w.field("objective", in.Objective)
		w.names("agents", in.Agents)
		w.names("jobs", in.Jobs)
		if in.Fuzzy != nil {
			w.field("fuzzy", in.Fuzzy)
		}
		if in.Cost != nil {
			w.key("cost")
			w.costs()
		}
		w.rules(gap.ByPair)
		if len(in.Resources) > 0 {
			w.key("resources")
			w.list(len(in.Resources), func(k int) { w.resource(&in.Resources[k]) })
		}
		w.rules(gap.ByAgent, gap.ByJob, gap.ByGroup)
	})
}

func (w *writer) names(key string, names []string) {
	if slices.ContainsFunc(names, func(name string) bool { return name != "" }) {
		w.field(key, names)
	}
}

func (w *writer) costs() {
	if in := w.in; in.CostLow == nil && (w.snapshot || in.Allowed == nil) {
		w.amounts(in.Cost)
	} else {
		w.matrix(w.cost)
	}
}

func (w *writer) cost(i, j int) {
	if w.snapshot || w.in.Allows(i, j) {
		w.triangle(w.in.CostTriangle(i, j), w.in.CostLow != nil)
	} else {
		w.text("null")
	}
}

func (w *writer) resource(r *gap.Resource) {
	w.object(func() {
		if r.Name != "" {
			w.field("name", r.Name)
		}
		w.key("demand")
		w.amounts(r.Demand)
		if r.Minimum != nil {
			w.key("minimum")
			w.list(len(r.Minimum), func(i int) { w.amount(r.Minimum[i]) })
		}
		if slices.Min(r.Capacity) != gap.Unlimited {
			w.key("capacity")
			w.list(len(r.Capacity), func(i int) { w.capacity(r, i) })
		}
	})
}

func (w *writer) capacity(r *gap.Resource, i int) {
	if r.Capacity[i] == gap.Unlimited {
		w.text("null")
	} else {
		w.triangle(r.CapacityTriangle(i), r.CapacityLow != nil)
	}
}

func (w *writer) groups(groups [][]int) {
	w.list(len(groups), func(at int) {
		w.list(len(groups[at]), func(member int) { w.text(strconv.Itoa(groups[at][member])) })
	})
}

// rules writes the fields of the given scopes.
func (w *writer) rules(scopes ...gap.Scope) {
	in := w.in
	for _, rule := range in.Rules() {
		field := rule.Field()
		if !slices.Contains(scopes, field.Scope) || !w.snapshot && field.ShownInCosts(in) {
			continue
		}
		w.key(field.Key)
		value := func(i, j int) { w.ruleValue(field, field.Get(in, i, j)) }
		switch field.Scope {
		case gap.ByPair:
			w.matrix(value)
		case gap.ByAgent:
			w.list(len(in.Agents), func(i int) { value(i, gap.None) })
		case gap.ByJob:
			w.list(len(in.Jobs), func(j int) { value(gap.None, j) })
		case gap.ByGroup:
			w.groups(field.Groups(in))
		}
	}
}

func (w *writer) ruleValue(field *gap.Field, value gap.Value) {
	switch {
	case value.Set:
		w.amount(value.Number)
	case field.Usual.Set:
		w.amount(field.Usual.Number)
	default:
		w.text("null")
	}
}

func (w *writer) text(text string) { w.out = append(w.out, text...) }

func (w *writer) amount(amount gap.Amount) { w.out = amount.Append(w.out) }

func (w *writer) triangle(t gap.Triangle, fuzzy bool) {
	if fuzzy {
		w.list(len(t), func(at int) { w.amount(t[at]) })
	} else {
		w.amount(t[1])
	}
}

func (w *writer) encode(value any) {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // Only names, lists of names and plain structs come here.
	w.out = append(w.out, bytes.TrimSpace(buffer.Bytes())...)
}

func (w *writer) newLine(depth int) {
	if w.snapshot {
		return
	}
	w.text("\n")
	for range depth {
		w.text("  ")
	}
}

func (w *writer) object(fields func()) {
	w.text("{")
	w.depth++
	w.hasFields = false
	fields()
	w.depth--
	w.newLine(w.depth)
	w.text("}")
}

func (w *writer) key(name string) {
	if w.hasFields {
		w.text(",")
	}
	w.hasFields = true
	w.newLine(w.depth)
	w.text(`"` + name + `":`)
	if !w.snapshot {
		w.text(" ")
	}
}

func (w *writer) field(name string, value any) {
	w.key(name)
	w.encode(value)
}

func (w *writer) list(count int, each func(at int)) {
	w.text("[")
	for at := range count {
		if at > 0 {
			w.text(",")
		}
		each(at)
	}
	w.text("]")
}

// amounts is matrix for plain numbers. It spares each the calls that the page's build does not inline.
func (w *writer) amounts(rows [][]gap.Amount) {
	w.list(len(rows), func(i int) {
		w.newLine(w.depth + 1)
		out := append(w.out, '[')
		for j, amount := range rows[i] {
			if j > 0 {
				out = append(out, ',')
			}
			out = amount.Append(out)
		}
		w.out = append(out, ']')
	})
}

func (w *writer) matrix(cell func(i, j int)) {
	w.list(len(w.in.Agents), func(i int) {
		w.newLine(w.depth + 1)
		w.list(len(w.in.Jobs), func(j int) { cell(i, j) })
	})
}
