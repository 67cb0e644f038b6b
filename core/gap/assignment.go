package gap

import (
	"encoding/json"
	"slices"
	"strconv"
)

// Assignment holds each job's agent, or None for a job left out, which is null in JSON.
// Where jobs need several agents it may have an entry for each place instead: see [Instance.Places].
type Assignment []int

// MarshalJSON writes None as null.
func (a Assignment) MarshalJSON() ([]byte, error) {
	if a == nil {
		return []byte("null"), nil
	}
	out := []byte{'['}
	for j, agent := range a {
		if j > 0 {
			out = append(out, ',')
		}
		if agent == None {
			out = append(out, "null"...)
		} else {
			out = strconv.AppendInt(out, int64(agent), 10)
		}
	}
	return append(out, ']'), nil
}

// UnmarshalJSON reads null as None.
func (a *Assignment) UnmarshalJSON(data []byte) error {
	var agents []*int
	if err := json.Unmarshal(data, &agents); err != nil || agents == nil {
		return err
	}
	*a = slices.Repeat(Assignment{None}, len(agents))
	for j, agent := range agents {
		if agent != nil {
			(*a)[j] = *agent
		}
	}
	return nil
}
