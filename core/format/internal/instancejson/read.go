// Package instancejson reads and writes the project's instance JSON.
package instancejson

import (
	"cmp"
	"encoding/json"
	"errors"
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
	"gaplab/core/generate"
)

// Detect reports whether trimmed text opens an object, or a list of objects.
func Detect(text string) bool {
	if rest, isList := strings.CutPrefix(text, "["); isList {
		text = strings.TrimSpace(rest)
	}
	return strings.HasPrefix(text, "{")
}

// Read reads one instance, or a list of them.
func Read(text string) ([]*reading.Result, error) {
	if err := CheckSyntax(text); err != nil {
		return nil, err
	}
	c := &cursor{text: text}
	var results []*reading.Result
	readOne := func() error {
		result, err := readInstance(c)
		if err != nil {
			return err
		}
		results = append(results, result)
		if result.Recipe == nil {
			return nil
		}
		// A short file of recipes must not unpack to more than a file of numbers may hold.
		in := result.Instance
		c.cells += len(in.Agents) * len(in.Jobs) * (2 + len(in.Resources))
		if len(results) > 1 && c.cells > 3*gap.MaxCells {
			return c.fail("the recipes together are past the limit of 4,000,000 cells")
		}
		return nil
	}
	var err error
	if c.peek() == '[' {
		err = c.list("the list of instances", length{most: reading.MaxInstances, unit: "instance"}, readOne)
	} else {
		err = readOne()
	}
	return results, err
}

func readInstance(c *cursor) (*reading.Result, error) {
	d := &draft{}
	fields := fieldReaders{
		"version":   func() error { return readVersion(c) },
		"name":      stringReader(c, "name", &d.name),
		"objective": stringReader(c, "objective", &d.objective),
		"agents":    namesReader(c, perAgent, &d.agents),
		"jobs":      namesReader(c, perJob, &d.jobs),
		"cost":      func() error { return d.readCost(c) },
		"resources": func() error { return d.readResources(c) },
		"fuzzy":     func() error { return d.readFuzzy(c) },
		"generate":  func() error { return d.readRecipe(c) },
	}
	for _, rule := range gap.Rules() {
		if rule.Field().Scope == gap.ByResource {
			continue
		}
		values := &ruleDraft{field: rule.Field()}
		d.rules = append(d.rules, values)
		fields[values.field.Key] = func() error { return values.read(c) }
	}
	if err := c.object("an instance", fields); err != nil {
		return nil, err
	}
	in, err := d.instance()
	if err != nil {
		return nil, err
	}
	return &reading.Result{Instance: in, Recipe: d.recipe}, nil
}

func stringReader(c *cursor, what string, into *string) func() error {
	return func() (err error) {
		*into, err = c.string(what)
		return err
	}
}

func namesReader(c *cursor, limit length, into *[]string) func() error {
	return func() error {
		*into = []string{}
		return c.list(limit.unit+"s", limit, func() error {
			name, err := c.string("a name")
			*into = append(*into, name)
			return err
		})
	}
}

func readVersion(c *cursor) error {
	if raw := c.scalar(); raw != "1" && raw != "1.0" {
		return c.fail("this instance is of version %s, and this GAP Lab reads version %d", raw, reading.Version)
	}
	_, err := c.amount("version", plainNumbers)
	return err
}

func (d *draft) readCost(c *cursor) (err error) {
	d.cost, err = c.matrix("cost", orTriangles)
	return err
}

func (d *draft) readResources(c *cursor) error {
	return c.list("resources", length{most: gap.MaxResources, unit: "resource"}, func() error {
		resource, err := readResource(c)
		d.resources = append(d.resources, resource)
		return err
	})
}

func readResource(c *cursor) (resourceDraft, error) {
	var r resourceDraft
	start := c.at
	err := c.object("a resource", fieldReaders{
		"name": stringReader(c, "a resource's name", &r.name),
		"capacity": func() (err error) {
			r.capacity, err = c.series("capacity", perAgent, orTriangles, 1)
			return err
		},
		"minimum": func() (err error) {
			r.minimum, err = c.series("minimum", perAgent, plainNumbers, 1)
			return err
		},
		"demand": func() (err error) {
			if c.opensMatrix() {
				r.demand, err = c.matrix("demand", plainNumbers)
			} else {
				r.size, err = c.series("demand", perJob, plainNumbers, 1)
			}
			return err
		},
	})
	if err == nil && (r.capacity.mode == nil && r.minimum.mode == nil || r.demand == nil && r.size.mode == nil) {
		return r, c.failAt(start,
			"a resource needs both a demand and a capacity, or a minimum in place of the capacity")
	}
	return r, err
}

func (d *draft) readFuzzy(c *cursor) error {
	d.fuzzy = &gap.Fuzzy{Model: gap.WeightedMean, Alpha: gap.DefaultAlpha}
	return c.object("fuzzy", fieldReaders{
		"model": stringReader(c, "model", (*string)(&d.fuzzy.Model)),
		"alpha": func() (err error) {
			d.fuzzy.Alpha, err = c.amount("alpha", plainNumbers)
			return err
		},
	})
}

func (d *draft) readRecipe(c *cursor) error {
	c.peek()
	d.recipe = &generate.Recipe{}
	decoder := json.NewDecoder(strings.NewReader(c.text[c.at:]))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(d.recipe); err != nil {
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			return c.fail("the recipe's %s cannot be the %s", cmp.Or(wrong.Field, "value"), wrong.Value)
		}
		return c.fail("in the recipe: %s", strings.TrimPrefix(err.Error(), "json: "))
	}
	c.at += int(decoder.InputOffset())
	return nil
}
