package app_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"gaplab/site/ui"
)

// The sheets of the grid for an instance with costs and one resource. Those below 0 count from the last, and so hold
// for any instance.
const (
	costSheet       = 0
	resourceSheet   = 1
	agentRulesSheet = -4
	jobRulesSheet   = -3
	togetherSheet   = -2
	apartSheet      = -1
)

// The columns of those sheets. The names have column 0.
const (
	firstJobColumn                           = 1
	capacityColumn, minimumColumn            = 1, 2
	limitColumn, fewestColumn, openingColumn = 1, 2, 3
	priceColumn, needColumn                  = 2, 3
)

// Up to this many agents and jobs are all drawn, and quick to enumerate.
const largestSide = 5

// edit makes a random change to a model, and returns how a user would make it on the page.
type edit func(random *rand.Rand, m *plain, i, j int) func(*tab)

var edits = []edit{
	renameAgent, renameJob, setCost, setCapacity, setLimit, setPrice, toggleForbidden, togglePin,
	addAgent, addJob, removeAgent, removeJob, pasteAgent, switchGoal,
	setFewest, setMinimum, setOpening, setNeed, fillNeeds, tickGroup, tickGroup, tickGroup, removeGroup,
}

func typing(sheet, row, column int, text string) func(*tab) {
	return func(p *tab) { p.setCell(sheet, row, column, text) }
}

func pressing(row, column int, button string) func(*tab) {
	return func(p *tab) {
		p.goToCell(costSheet, row, column)
		p.click(button)
	}
}

// renamed returns the name after typing. Typing the number that stands for an empty name leaves it empty.
func renamed(old, typed, kind string, at int) string {
	if typed == cmp.Or(old, fmt.Sprint(kind, " ", at+1)) {
		return old
	}
	return typed
}

func renameAgent(random *rand.Rand, m *plain, i, _ int) func(*tab) {
	name := pick(random, awkwardNames...)
	m.Agents[i].Name = renamed(m.Agents[i].Name, name, "Agent", i)
	return typing(costSheet, 1+i, 0, name)
}

func renameJob(random *rand.Rand, m *plain, _, j int) func(*tab) {
	name := pick(random, awkwardNames...)
	m.Jobs[j].Name = renamed(m.Jobs[j].Name, name, "Job", j)
	return typing(costSheet, 0, firstJobColumn+j, name)
}

func setCost(random *rand.Rand, m *plain, i, j int) func(*tab) {
	pair := &m.Agents[i].Pairs[j]
	pair.Forbidden = random.IntN(4) == 0
	if pair.Forbidden {
		return typing(costSheet, 1+i, firstJobColumn+j, "x")
	}
	pair.Cost = random.IntN(100)
	return typing(costSheet, 1+i, firstJobColumn+j, strconv.Itoa(pair.Cost))
}

func setCapacity(random *rand.Rand, m *plain, i, _ int) func(*tab) {
	m.Agents[i].Capacity = pick(random, nothing, random.IntN(30), random.IntN(30))
	return typing(resourceSheet, 1+i, capacityColumn, numberOr(m.Agents[i].Capacity, pick(random, "any", "")))
}

func numberOr(value int, none string) string {
	if value == nothing {
		return none
	}
	return strconv.Itoa(value)
}

func setLimit(random *rand.Rand, m *plain, i, _ int) func(*tab) {
	m.Agents[i].Limit = pick(random, nothing, random.IntN(7))
	return typing(agentRulesSheet, 1+i, limitColumn, numberOr(m.Agents[i].Limit, pick(random, "any", "")))
}

func setPrice(random *rand.Rand, m *plain, _, j int) func(*tab) {
	m.Jobs[j].Price = pick(random, nothing, random.IntN(50))
	return typing(jobRulesSheet, 1+j, priceColumn, numberOr(m.Jobs[j].Price, ""))
}

func setFewest(random *rand.Rand, m *plain, i, _ int) func(*tab) {
	m.Agents[i].Fewest = random.IntN(3)
	return typing(agentRulesSheet, 1+i, fewestColumn, strconv.Itoa(m.Agents[i].Fewest))
}

func setMinimum(random *rand.Rand, m *plain, i, _ int) func(*tab) {
	m.Agents[i].Minimum = pick(random, 0, random.IntN(9))
	return typing(resourceSheet, 1+i, minimumColumn, strconv.Itoa(m.Agents[i].Minimum))
}

func setOpening(random *rand.Rand, m *plain, i, _ int) func(*tab) {
	m.Agents[i].Opening = pick(random, nothing, 0, random.IntN(40))
	return typing(agentRulesSheet, 1+i, openingColumn, numberOr(m.Agents[i].Opening, pick(random, "open", "")))
}

func setNeed(random *rand.Rand, m *plain, _, j int) func(*tab) {
	m.Jobs[j].Need = randomNeed(random)
	return typing(jobRulesSheet, 1+j, needColumn, strconv.Itoa(m.Jobs[j].Need))
}

// fillNeeds gives all jobs the need of job j, or clears the column.
func fillNeeds(random *rand.Rand, m *plain, _, j int) func(*tab) {
	need, button := m.Jobs[j].Need, "Fill column"
	if random.IntN(2) == 0 {
		need, button = 1, "Clear column"
	}
	for h := range m.Jobs {
		m.Jobs[h].Need = need
	}
	return func(p *tab) {
		p.goToCell(jobRulesSheet, 1+j, needColumn)
		p.click(button)
	}
}

// tickGroup clicks job j's cell in a group or in the spare column.
func tickGroup(random *rand.Rand, m *plain, _, j int) func(*tab) {
	kind := random.IntN(2)
	groups := append(tidied(m.Groups[kind]), nil)
	number := random.IntN(min(largestSide, len(groups)))
	if at, found := slices.BinarySearch(groups[number], j); found {
		groups[number] = slices.Delete(groups[number], at, at+1)
	} else {
		groups[number] = slices.Insert(groups[number], at, j)
	}
	m.Groups[kind] = tidied(groups)
	return func(p *tab) { p.goToCell(togetherSheet+kind, 1+j, 1+number) }
}

func removeGroup(random *rand.Rand, m *plain, _, _ int) func(*tab) {
	kind := random.IntN(2)
	if len(m.Groups[kind]) > 0 {
		m.Groups[kind] = tidied(m.Groups[kind][1:])
	}
	return func(p *tab) {
		p.goToCell(togetherSheet+kind, 0, 1)
		p.click("Remove group")
	}
}

// withoutJob returns a group as it is once job j has been removed from the instance.
func withoutJob(group []int, j int) (rest []int) {
	for _, h := range group {
		if h < j {
			rest = append(rest, h)
		} else if h > j {
			rest = append(rest, h-1)
		}
	}
	return rest
}

func toggleForbidden(_ *rand.Rand, m *plain, i, j int) func(*tab) {
	pair := &m.Agents[i].Pairs[j]
	pair.Forbidden = !pair.Forbidden
	if pair.Forbidden {
		return pressing(1+i, firstJobColumn+j, "Forbid pair")
	}
	return pressing(1+i, firstJobColumn+j, "Allow pair")
}

func togglePin(_ *rand.Rand, m *plain, i, j int) func(*tab) {
	if m.Jobs[j].Pin == i {
		m.Jobs[j].Pin = nothing
		return pressing(1+i, firstJobColumn+j, "Unpin job")
	}
	m.Jobs[j].Pin = i
	return pressing(1+i, firstJobColumn+j, "Pin job")
}

func addAgent(_ *rand.Rand, m *plain, _, _ int) func(*tab) {
	if len(m.Agents) < largestSide {
		agent := m.clone().Agents[len(m.Agents)-1]
		agent.Name = ""
		m.Agents = append(m.Agents, agent)
	}
	return pressing(0, 0, "Add agent")
}

func addJob(_ *rand.Rand, m *plain, _, _ int) func(*tab) {
	if last := len(m.Jobs) - 1; len(m.Jobs) < largestSide {
		m.Jobs = append(m.Jobs, plainJob{Pin: nothing, Price: m.Jobs[last].Price, Need: m.Jobs[last].Need})
		for i, agent := range m.Agents {
			m.Agents[i].Pairs = append(agent.Pairs, agent.Pairs[last])
		}
	}
	return pressing(0, 0, "Add job")
}

func removeAgent(_ *rand.Rand, m *plain, i, _ int) func(*tab) {
	if len(m.Agents) > 1 {
		m.Agents = slices.Delete(m.Agents, i, i+1)
		for j, job := range m.Jobs {
			if job.Pin == i {
				m.Jobs[j].Pin = nothing
			} else if job.Pin > i {
				m.Jobs[j].Pin--
			}
		}
	}
	return pressing(1+i, 0, "Remove agent")
}

func removeJob(_ *rand.Rand, m *plain, _, j int) func(*tab) {
	if len(m.Jobs) > 1 {
		m.Jobs = slices.Delete(m.Jobs, j, j+1)
		for i, agent := range m.Agents {
			m.Agents[i].Pairs = slices.Delete(agent.Pairs, j, j+1)
		}
		for kind, groups := range m.Groups {
			for number, group := range groups {
				groups[number] = withoutJob(group, j)
			}
			m.Groups[kind] = tidied(groups)
		}
	}
	return pressing(0, firstJobColumn+j, "Remove job")
}

// pasteAgent pastes a name and a cost from a spreadsheet, which quotes the name.
func pasteAgent(random *rand.Rand, m *plain, i, _ int) func(*tab) {
	agent := &m.Agents[i]
	agent.Name = pick(random, "Two\nlines", "A\ttab", "\"Q\"\nand A")
	agent.Pairs[0].Cost = random.IntN(100)
	agent.Pairs[0].Forbidden = false
	quoted := `"` + strings.ReplaceAll(agent.Name, `"`, `""`) + `"`
	cells := fmt.Sprintf("%s\t%d\r\n", quoted, agent.Pairs[0].Cost)
	return func(p *tab) {
		p.goToCell(costSheet, 1+i, 0)
		p.fire(p.control("cell"), "paste", ui.Event{Value: cells})
	}
}

func switchGoal(_ *rand.Rand, m *plain, _, _ int) func(*tab) {
	m.Maximise = !m.Maximise
	goal := "min-cost"
	if m.Maximise {
		goal = "max-profit"
	}
	return func(p *tab) { p.choose("Goal", goal) }
}
