package main

import (
	"encoding/json"
	"errors"

	"gaplab/core/solve"
)

func (c *console) algorithms(args []string) error {
	f := c.newFlags("algorithms [ID] [FLAGS]")
	asJSON := f.Bool("json", false, "print the catalogue as JSON")
	ids, err := f.parse(args)
	if err != nil {
		return err
	}
	algorithms, err := selectAlgorithms(ids)
	if err != nil {
		return err
	}
	if *asJSON {
		return json.NewEncoder(c.out).Encode(algorithms)
	}
	var rows [][]string
	for _, a := range algorithms {
		rows = append(rows, []string{a.ID, a.Summary})
	}
	c.printTable(rows)
	if len(ids) == 1 {
		c.printDetails(algorithms[0])
	}
	return nil
}

// selectAlgorithms returns the algorithm that is named, or all if none is.
func selectAlgorithms(ids []string) ([]*solve.Algorithm, error) {
	if len(ids) == 0 {
		return solve.Algorithms(), nil
	}
	if len(ids) > 1 {
		return nil, errors.New("name at most one algorithm")
	}
	algorithm, err := solve.Find(ids[0])
	if err != nil {
		return nil, err
	}
	return []*solve.Algorithm{algorithm}, nil
}

func (c *console) printDetails(algorithm *solve.Algorithm) {
	c.printf("Source: %s\n", algorithm.Source)
	for _, p := range algorithm.Parameters {
		c.printf("\n--set %s=%s\n    %s: %s.\n    %s\n", p.Name, p.Default, p.Label, p.Range(), p.Help)
	}
}
