package instancejson

import (
	"fmt"

	"gaplab/core/gap"
)

// ruleDraft holds the values of a rule as written: a matrix if it has one per pair, groups, or else a list.
type ruleDraft struct {
	field  *gap.Field
	matrix []series
	list   series
	groups [][]int
}

func (r *ruleDraft) read(c *cursor) (err error) {
	kind := plainNumbers
	if r.field.Kind == gap.FlagValue {
		kind = orBooleans
	}
	switch r.field.Scope {
	case gap.ByPair:
		r.matrix, err = c.matrix(r.field.Key, kind)
	case gap.ByAgent:
		r.list, err = c.series(r.field.Key, perAgent, kind, 1)
	case gap.ByJob:
		r.list, err = c.series(r.field.Key, perJob, kind, 1)
	case gap.ByGroup:
		err = r.readGroups(c)
	}
	return err
}

func (r *ruleDraft) readGroups(c *cursor) error {
	key := r.field.Key
	r.groups = [][]int{}
	return c.list(key, length{most: gap.MaxCells, unit: "group"}, func() error {
		what := fmt.Sprintf("group %d of %s", len(r.groups)+1, key)
		group := []int{}
		err := c.list(what, perJob, func() error {
			job, err := c.amount("a job in "+what, plainNumbers)
			if err == nil && (job == missing || job < 0 || job%gap.One != 0) {
				return c.fail("%s must list jobs by their indices: whole numbers from 0", what)
			}
			group = append(group, int(job/gap.One))
			return err
		})
		r.groups = append(r.groups, group)
		return err
	})
}

// apply gives the instance the rule's field if it was written, even with no value in it.
func (r *ruleDraft) apply(in *gap.Instance) error {
	switch {
	case len(r.matrix) > 0:
		return r.applyMatrix(in)
	case len(r.list.mode) > 0:
		return r.applyList(in)
	case r.groups != nil:
		r.field.SetGroups(in, r.groups)
	}
	return nil
}

func (r *ruleDraft) applyList(in *gap.Instance) error {
	agents, jobs := r.field.Size(in)
	amounts := r.list.spread(agents * jobs).mode
	values := make([]gap.Value, len(amounts))
	for at, amount := range amounts {
		value, wanted := r.value(amount)
		if wanted != "" {
			return fmt.Errorf("value %d of %s is %s, but must be %s", at+1, r.field.Key, amount, wanted)
		}
		values[at] = value
	}
	r.field.SetList(in, values)
	return nil
}

func (r *ruleDraft) applyMatrix(in *gap.Instance) error {
	key := r.field.Key
	if len(r.matrix) != len(in.Agents) || len(r.matrix[0].mode) != len(in.Jobs) {
		return fmt.Errorf("%s is %d × %d, but needs a row per agent and a column per job: %d × %d",
			key, len(r.matrix), len(r.matrix[0].mode), len(in.Agents), len(in.Jobs))
	}
	r.field.Add(in)
	for i, row := range r.matrix {
		for j, amount := range row.mode {
			value, wanted := r.value(amount)
			if wanted != "" {
				return fmt.Errorf("row %d, column %d of %s is %s, but must be %s", i+1, j+1, key, amount, wanted)
			}
			// No value must not undo what a null among the costs has set.
			if value.Set {
				r.field.Set(in, i, j, value)
			}
		}
	}
	return nil
}

// value converts a number or null. If the field cannot hold it, wanted says what it can.
func (r *ruleDraft) value(amount gap.Amount) (value gap.Value, wanted string) {
	kind := r.field.Kind
	switch {
	case kind == gap.FlagValue && amount == gap.One:
		return gap.Value{}, ""
	case kind == gap.FlagValue && (amount == 0 || amount == missing):
		return gap.WholeValue(0), ""
	case kind == gap.FlagValue:
		return gap.Value{}, "1 or 0"
	case amount == missing:
		return gap.Value{}, ""
	case kind != gap.AmountValue && (amount < 0 || amount%gap.One != 0):
		return gap.Value{}, "a whole number from 0, or null"
	}
	return gap.Value{Number: amount, Set: true}, ""
}
