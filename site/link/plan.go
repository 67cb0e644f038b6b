package link

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/gap"
)

const (
	// agentBase writes up to 36 agents with one character each, which compresses to little more than their entropy.
	agentBase = 36
	// emptyPlace fills the characters of a place that has no agent.
	emptyPlace = "-"
)

// Plan is the assignment that the sender had on screen, and what their run said of it.
// The receiver can check the assignment. The rest is the sender's word.
type Plan struct {
	// Agents holds each place's agent, counted from 0 in base 36, all with the same number of characters.
	Agents    string      `json:"agents"`
	Algorithm string      `json:"algorithm,omitempty"`
	Optimal   bool        `json:"optimal,omitempty"`
	Bound     *gap.Amount `json:"bound,omitempty"`
	// Payoff is what the max-min model's λ is measured against.
	Payoff *gap.Payoff `json:"payoff,omitempty"`
}

// PackAgents writes an assignment by place, which has at least one, as [Plan.Agents].
func PackAgents(assignment gap.Assignment) string {
	width := len(strconv.FormatInt(int64(max(0, slices.Max(assignment))), agentBase))
	var text strings.Builder
	for _, agent := range assignment {
		if agent == gap.None {
			text.WriteString(strings.Repeat(emptyPlace, width))
			continue
		}
		digits := strconv.FormatInt(int64(agent), agentBase)
		text.WriteString(strings.Repeat("0", width-len(digits)) + digits)
	}
	return text.String()
}

// Assignment reads the plan of an instance with so many places.
func (p *Plan) Assignment(places int) (gap.Assignment, error) {
	width := len(p.Agents) / places
	if width == 0 || len(p.Agents)%places != 0 {
		return nil, errors.New("it has another number of jobs")
	}
	assignment := make(gap.Assignment, places)
	for place := range assignment {
		digits := p.Agents[place*width:][:width]
		agent, err := strconv.ParseUint(digits, agentBase, 16)
		switch {
		case err == nil:
			assignment[place] = int(agent)
		case strings.Trim(digits, emptyPlace) == "":
			assignment[place] = gap.None
		default:
			return nil, errors.New("it names an agent that does not exist")
		}
	}
	return assignment, nil
}
