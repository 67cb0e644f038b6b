package change

import (
	"strings"

	"gaplab/core/gap"
	. "gaplab/site/ui"
)

// listedMoves is the most moves that are named. The table marks them all.
const listedMoves = 8

// View returns the report in words, or nothing for a nil one.
func (r *Report) View() *Node {
	if r == nil {
		return nil
	}
	moved := "no job"
	if len(r.moves) > 0 {
		moved = gap.Count(len(r.moves), "job")
	}
	in := r.after.Instance()
	moves := Each(r.moves[:min(len(r.moves), listedMoves)], func(_ int, m move) *Node {
		return El("li", in.JobName(m.job)+": "+m.from+" → "+m.to)
	})
	if more := len(r.moves) - listedMoves; more > 0 {
		moves = append(moves, El("li", gap.Whole(more).Grouped()+" more, marked in the table"))
	}
	const luck = "The two plans are not both proved optimal, so the search may account for some of this."
	return El("div.change", A("id", "change"),
		El("p", r.cause+" moved "+moved+" and "+r.effect()+"."),
		If(len(moves) > 0, El("ul", Label("Moved jobs"), moves)),
		If(!r.proved && len(moves) > 0, Hint(luck)))
}

// effect says what became of the objective.
func (r *Report) effect() string {
	size, rises := max(r.difference, -r.difference).Grouped(), r.difference > 0
	name := r.after.ObjectiveName()
	verb, isTotal := map[string]string{"Total cost": "costs", "Total profit": "earns"}[name]
	name = "the " + strings.ToLower(name[:1]) + name[1:]
	switch {
	case isTotal && r.difference == 0:
		return verb + " the same"
	case isTotal && rises:
		return verb + " " + size + " more"
	case isTotal:
		return verb + " " + size + " less"
	case r.difference == 0:
		return "leaves " + name + " as it was"
	case rises:
		return "raises " + name + " by " + size
	}
	return "lowers " + name + " by " + size
}
