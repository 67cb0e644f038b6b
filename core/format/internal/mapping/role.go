package mapping

import (
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/heading"
	"gaplab/core/gap"
)

// Role is what a table, column or row is, as users write it. Some take a number, as in "choice-2" and "size-2".
type Role string

// The roles. Links and saved work hold these words.
const (
	// Unexplained is the role of a part until a guess or the user gives it one.
	Unexplained Role = ""

	Agent Role = "agent"
	Job   Role = "job"
	// Names are those of agents or of jobs, whichever the other tables show.
	Names Role = "names"
	// Label holds names to show in place of ids.
	Label Role = "label"
	// Grid is a column or row of one agent or job, with values of the kind that its table holds.
	Grid  Role = "grid"
	Aside Role = "aside"

	Cost  Role = "cost"
	Score Role = "score"
	Rank  Role = "rank"
	// Choice names each row's first choice, or with a number a later one. Choices lists them all in one cell.
	Choice  Role = "choice"
	Choices Role = "choices"

	// Size, Capacity and Minimum belong together by their numbers, if there are several resources.
	Size     Role = "size"
	Capacity Role = "capacity"
	Minimum  Role = "minimum"

	Allowed        Role = "allowed"
	Conflict       Role = "conflict"
	MaxJobs        Role = "max-jobs"
	MinJobs        Role = "min-jobs"
	OpeningCost    Role = "opening-cost"
	AgentsNeeded   Role = "agents-needed"
	UnassignedCost Role = "unassigned-cost"
	Pinned         Role = "pinned"
	Together       Role = "together"
	Apart          Role = "apart"

	// Titles and Data say what a table's first row holds.
	Titles Role = "titles"
	Data   Role = "data"
)

// mostChoices bounds the number of a Choice.
const mostChoices = 999

// definition is a role with its name in a menu, and its meaning if it has values.
type definition struct {
	role    Role
	label   string
	meaning heading.Meaning
}

func ofRule(rule gap.Rule) heading.Meaning { return heading.Meaning{Role: heading.RoleOf(rule)} }

// definitions are in the order of a menu.
var definitions = []definition{
	{role: Grid, label: "One agent or job"},
	{role: Job, label: "Jobs' names"},
	{role: Agent, label: "Agents' names"},
	{role: Names, label: "Names"},
	{role: Label, label: "Names to show"},
	{Cost, "Cost", heading.Meaning{Role: heading.Cost}},
	{Score, "Score or profit", heading.Meaning{Role: heading.Profit}},
	{Rank, "Rank, 1 is best", heading.Meaning{Role: heading.Cost, Form: heading.Ranks}},
	{role: Choice, label: "Choice"},
	{role: Choices, label: "List of choices"},
	{Size, "Size", heading.Meaning{Role: heading.Demand}},
	{Capacity, "Capacity", heading.Meaning{Role: heading.Capacity}},
	{Minimum, "Minimum", ofRule(gap.ResourceMinimumsRule)},
	{MaxJobs, "Most jobs", ofRule(gap.JobLimitsRule)},
	{MinJobs, "Fewest jobs", ofRule(gap.JobMinimumsRule)},
	{Allowed, "Allowed", ofRule(gap.ForbiddenPairsRule)},
	{Conflict, "Conflict", heading.Meaning{Role: heading.RoleOf(gap.ForbiddenPairsRule), Form: heading.Conflicts}},
	{OpeningCost, "Opening cost", ofRule(gap.OpeningCostsRule)},
	{AgentsNeeded, "Agents needed", ofRule(gap.TeamsRule)},
	{UnassignedCost, "Price if left out", ofRule(gap.OptionalJobsRule)},
	{Pinned, "Pinned to", ofRule(gap.PinsRule)},
	{Together, "Together", ofRule(gap.TogetherRule)},
	{Apart, "Apart", ofRule(gap.ApartRule)},
	{Aside, "Leave aside", heading.Meaning{Role: heading.Total}},
	{role: Titles, label: "Titles"},
	{role: Data, label: "Data"},
}

// Split returns a role without its number, and that number, which is 1 if there is none.
func (r Role) Split() (base Role, number int) {
	at := strings.LastIndexByte(string(r), '-')
	number, err := strconv.Atoi(string(r[at+1:]))
	if at < 0 || err != nil {
		return r, 1
	}
	return r[:at], number
}

// Numbered returns the role for the nth choice or resource.
func (r Role) Numbered(number int) Role {
	if number <= 1 || r.highest() == 1 {
		return r
	}
	return r + "-" + Role(strconv.Itoa(number))
}

// highest returns the highest number that a role takes.
func (r Role) highest() int {
	switch r {
	case Choice:
		return mostChoices
	case Size, Capacity, Minimum:
		return gap.MaxResources
	}
	return 1
}

func (r Role) definition() (definition, bool) {
	base, number := r.Split()
	at := slices.IndexFunc(definitions, func(d definition) bool { return d.role == base })
	if at < 0 || number < 1 || number > base.highest() {
		return definition{}, false
	}
	return definitions[at], true
}

// Label returns the role's name in a menu.
func (r Role) Label() string {
	d, _ := r.definition()
	if base, number := r.Split(); number > 1 || base == Choice {
		return d.label + " " + strconv.Itoa(number)
	}
	return d.label
}

// Meaning returns what the role's values are. Its Role is Unknown for one that has none.
func (r Role) Meaning() heading.Meaning {
	d, _ := r.definition()
	d.meaning.Sure = true
	return d.meaning
}

// IsKey reports whether the role is that of the names by which a table's rows are known.
func (r Role) IsKey() bool { return r == Agent || r == Job || r == Names }

// Axis returns what the role names.
func (r Role) Axis() heading.Axis {
	switch r {
	case Agent:
		return heading.Agents
	case Job:
		return heading.Jobs
	}
	return heading.NoAxis
}

// Naming returns the role of the names along an axis.
func Naming(axis heading.Axis) Role {
	switch axis {
	case heading.Agents:
		return Agent
	case heading.Jobs:
		return Job
	}
	return Names
}

// Holding returns the role of values with a meaning.
func Holding(m heading.Meaning) Role {
	if m.Form != heading.Ranks && m.Form != heading.Conflicts || m.Role == heading.Total {
		m.Form = heading.Plain
	}
	for _, d := range definitions {
		if m.Role != heading.Unknown && d.meaning.Role == m.Role && d.meaning.Form == m.Form {
			return d.role
		}
	}
	return Unexplained
}
