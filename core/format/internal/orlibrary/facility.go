package orlibrary

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// openCapacity stands in OR-Library's largest files for a capacity that the reader must choose.
const openCapacity = "capacity"

// ReadFacilities reads a facility location file that [DetectFacilities] has found, and names its format.
// Sites are agents, and customers are jobs.
//
// Both layouts begin with the numbers m of sites and n of customers, and each site's capacity and opening cost.
// Holmberg's goes on with n demands and m × n costs, and OR-Library's with each customer's demand and m costs.
func ReadFacilities(text string, answers reading.Answers) (name string, result *reading.Result, err error) {
	f := facilityFile{text: text, outline: readOutline(text), capacity: answers["capacity"]}
	result = &reading.Result{}
	layout := cmp.Or(answers["layout"], f.outline.layout())
	if layout == "" {
		if layout = f.onlyLayoutThatFits(); layout == "" {
			return "", nil, f.layoutQuestion()
		}
		result.Notes.Add("The lines suit both layouts of facility location. Only in this one do the demands fit.")
	}
	switch layout {
	case holmberg:
		name = "Holmberg's facility location"
	case warehouses:
		name = "OR-Library warehouse location"
		result.Notes.Add("Each customer goes to one warehouse. " +
			"OR-Library's own optima let several share a customer, and so may be lower.")
	default:
		return "", nil, fmt.Errorf("%s is not a layout: use holmberg, warehouses or neither", reading.Quote(layout))
	}
	result.Instance, err = f.read(layout)
	return name, result, err
}

type facilityFile struct {
	text    string
	outline *outline
	// capacity is the answer that replaces the word "capacity".
	capacity string
}

func (f facilityFile) layoutQuestion() error {
	return &reading.Question{
		Text: fmt.Sprintf("There are as many numbers as in a facility location file of %s and %s. "+
			"What follows the capacities and opening costs?",
			gap.Count(f.outline.sites, "site"), gap.Count(f.outline.customers, "customer")),
		Setting: "layout",
		Choices: []reading.Choice{
			{Value: holmberg, Label: "All demands, then each site's costs"},
			{Value: warehouses, Label: "Each customer's demand and costs"},
			{Value: neither, Label: "It is no such file"},
		},
	}
}

// onlyLayoutThatFits returns the one layout under which the sites can hold all demands together, or "".
func (f facilityFile) onlyLayoutThatFits() string {
	if o := f.outline; !o.pairedHead || o.pairedBody || !o.byCustomer || !o.afterDemands {
		return ""
	}
	fitting := slices.DeleteFunc([]string{holmberg, warehouses}, func(layout string) bool {
		in, err := f.read(layout)
		return err != nil || total(in.Resources[0].Demand[0]) > total(in.Resources[0].Capacity)
	})
	if len(fitting) != 1 {
		return ""
	}
	return fitting[0]
}

func total(amounts []gap.Amount) (sum gap.Amount) {
	for _, amount := range amounts {
		sum = gap.AddCapped(sum, max(0, amount))
	}
	return sum
}

func (f facilityFile) read(layout string) (*gap.Instance, error) {
	sites, customers := f.outline.sites, f.outline.customers
	in := gap.New(sites, customers)
	in.Cost = gap.NewMatrix(sites, customers)
	in.Resources = []gap.Resource{{Demand: gap.NewMatrix(sites, customers), Capacity: make([]gap.Amount, sites)}}
	in.OpenCost = make([]*gap.Amount, sites)
	s := &scanner{text: f.text}
	for range sizeWords {
		s.next()
	}
	capacity, err := f.chosenCapacity(*s)
	if err != nil {
		return nil, err
	}
	readCustomers := s.readByCustomer
	if layout == holmberg {
		readCustomers = s.readBySite
	}
	if err = s.readSites(in, capacity); err == nil {
		err = readCustomers(in)
	}
	if err == nil && s.next() != "" {
		err = fmt.Errorf("%s comes after the last cost", reading.Quote(s.text[s.start:s.end]))
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w (a facility location file of %s and %s takes %d numbers)", s.place(), err,
			gap.Count(sites, "site"), gap.Count(customers, "customer"), f.outline.wantedWords()-sizeWords)
	}
	demand := in.Resources[0].Demand
	for _, row := range demand[1:] {
		copy(row, demand[0])
	}
	return in, nil
}

// chosenCapacity returns the number that replaces the word "capacity", if the first site has that word. Otherwise nil.
func (f facilityFile) chosenCapacity(s scanner) (*gap.Amount, error) {
	if !strings.EqualFold(s.next(), openCapacity) {
		return nil, nil
	}
	if f.capacity == "" {
		return nil, capacityQuestion()
	}
	capacity, err := gap.ParseAmount(f.capacity)
	if err != nil {
		return nil, fmt.Errorf("the capacity %s %w", reading.Quote(f.capacity), err)
	}
	return &capacity, nil
}

func capacityQuestion() error {
	question := &reading.Question{
		Text: `The file has the word "capacity" in place of a number. OR-Library's capa takes 8,000 to 14,000, ` +
			"capb 5,000 to 8,000, and capc 5,000 to 7,250. How much does each warehouse hold?",
		Setting: "capacity",
	}
	for value := range strings.FieldsSeq("5000 5750 6000 6500 7000 7250 8000 10000 12000 14000") {
		question.Choices = append(question.Choices, reading.Choice{Value: value, Label: value})
	}
	return question
}

func (s *scanner) readSites(in *gap.Instance, chosen *gap.Amount) error {
	capacities := in.Resources[0].Capacity
	prices := make([]gap.Amount, len(in.Agents))
	for i := range in.Agents {
		if ahead := *s; chosen != nil && strings.EqualFold(ahead.next(), openCapacity) {
			*s = ahead
			capacities[i] = *chosen
		} else if _, err := s.readRow(capacities[i : i+1]); err != nil {
			return fmt.Errorf("%w where the capacity of site %d should be", err, i+1)
		}
		if _, err := s.readRow(prices[i : i+1]); err != nil {
			return fmt.Errorf("%w where the opening cost of site %d should be", err, i+1)
		}
		in.OpenCost[i] = &prices[i]
	}
	return nil
}

func (s *scanner) readBySite(in *gap.Instance) error {
	if j, err := s.readRow(in.Resources[0].Demand[0]); err != nil {
		return atDemand(err, j)
	}
	for i, row := range in.Cost {
		if j, err := s.readRow(row); err != nil {
			return atCost(err, i, j)
		}
	}
	return nil
}

func (s *scanner) readByCustomer(in *gap.Instance) error {
	for j := range in.Jobs {
		if _, err := s.readRow(in.Resources[0].Demand[0][j : j+1]); err != nil {
			return atDemand(err, j)
		}
		for i, row := range in.Cost {
			if _, err := s.readRow(row[j : j+1]); err != nil {
				return atCost(err, i, j)
			}
		}
	}
	return nil
}

func atDemand(err error, j int) error {
	return fmt.Errorf("%w where the demand of customer %d should be", err, j+1)
}

func atCost(err error, i, j int) error {
	return fmt.Errorf("%w where the cost of site %d for customer %d should be", err, i+1, j+1)
}
