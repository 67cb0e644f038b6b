// Package gap holds the model of the generalized assignment problem and checks assignments against it.
package gap

import (
	"fmt"
	"strconv"
)

// Objective says what makes one assignment better than another.
type Objective string

// The objectives.
const (
	MinCost    Objective = "min-cost"
	MaxProfit  Objective = "max-profit"
	MinMaxLoad Objective = "min-max-load"
)

// ParseObjective reads an objective's id.
func ParseObjective(text string) (Objective, error) {
	switch objective := Objective(text); objective {
	case MinCost, MaxProfit, MinMaxLoad:
		return objective, nil
	}
	return "", fmt.Errorf("%q is not an objective: use min-cost, max-profit or min-max-load", text)
}

// Describe returns the objective in words, as in "minimise cost".
func (o Objective) Describe() string {
	switch o {
	case MaxProfit:
		return "maximise profit"
	case MinMaxLoad:
		return "minimise the largest load"
	}
	return "minimise cost"
}

// Matrix has one row per agent and one column per job.
type Matrix [][]Amount

// NewMatrix returns a matrix of zeros.
func NewMatrix(agents, jobs int) Matrix {
	cells := make([]Amount, agents*jobs)
	matrix := make(Matrix, agents)
	for i := range matrix {
		matrix[i] = cells[i*jobs : (i+1)*jobs : (i+1)*jobs]
	}
	return matrix
}

// Resource is something that jobs use up and each agent has a limited amount of.
type Resource struct {
	Name   string
	Demand Matrix
	// Capacity has one for each agent. Where the resource has a Minimum, it may be Unlimited.
	Capacity []Amount
	// CapacityLow and CapacityHigh, if set, make Capacity the mode of a triangular number.
	CapacityLow, CapacityHigh []Amount
	// Minimum, if set, holds the least that each open agent must use.
	Minimum []Amount
}

// Instance is one problem. Fields other than Agents, Jobs and Objective may be left empty.
type Instance struct {
	Name      string
	Objective Objective
	// Agents and Jobs give the instance its size. An empty name is shown as a number.
	Agents, Jobs []string
	// Cost holds profits under MaxProfit. Only MinMaxLoad can do without it: loads are then sums of demands.
	Cost Matrix
	// CostLow and CostHigh, if set, make Cost the mode of a triangular number.
	CostLow, CostHigh Matrix
	Resources         []Resource
	// Allowed says who may take what; nil allows every pair.
	Allowed [][]bool
	// Pinned holds an agent that each job must have, or None.
	Pinned []int
	// MaxJobs holds the most jobs that each agent may take, or NoJobLimit.
	MaxJobs []int
	// UnassignedCost holds the price of each place that a job leaves empty; a nil entry means that it must fill them.
	UnassignedCost []*Amount
	// Fuzzy says how to treat triangular numbers.
	Fuzzy *Fuzzy
	// MinJobs holds the fewest jobs that each open agent must take.
	MinJobs []int
	// AgentsPerJob holds how many different agents each job needs; nil means one.
	AgentsPerJob []int
	// OpenCost holds the price of giving each agent any job at all; a nil entry means that the agent is always open.
	OpenCost []*Amount
	// Together lists groups of jobs that have the same agents, and Apart groups of which no agent takes two.
	Together, Apart [][]int
}

// None stands for "no agent" in [Instance.Pinned] and in an [Assignment].
const None = -1

// New returns a cost-minimising instance with no names, no costs and no resources.
func New(agents, jobs int) *Instance {
	return &Instance{Objective: MinCost, Agents: make([]string, agents), Jobs: make([]string, jobs)}
}

// AgentName returns the agent's name, or its number counted from 1.
func (in *Instance) AgentName(i int) string { return nameOr(in.Agents[i], "Agent", i) }

// JobName returns the job's name, or its number counted from 1.
func (in *Instance) JobName(j int) string { return nameOr(in.Jobs[j], "Job", j) }

// ResourceName returns the resource's name, or its number counted from 1.
func (in *Instance) ResourceName(k int) string { return nameOr(in.Resources[k].Name, "Resource", k) }

func nameOr(name, kind string, index int) string {
	if name != "" {
		return name
	}
	return kind + " " + strconv.Itoa(index+1)
}

// PairCost returns what giving job j to agent i adds to the cost, profit or load: the mode, if it is fuzzy.
func (in *Instance) PairCost(i, j int) Amount {
	if in.Cost != nil {
		return in.Cost[i][j]
	}
	var load Amount
	for k := range in.Resources {
		load += in.Resources[k].Demand[i][j]
	}
	return load
}

// Maximises reports whether a larger objective value is better.
func (in *Instance) Maximises() bool { return in.Objective == MaxProfit || in.IsMaxMin() }
