package experiment

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// Variant is an algorithm with parameters.
type Variant struct {
	Algorithm  string            `json:"algorithm"`
	Parameters map[string]string `json:"parameters,omitempty"`
	// Label, if set, is a shorter name than the parameters make.
	Label string `json:"-"`
	// Name, if set, is what people call the variant. Errors use it, and tables do not.
	Name string `json:"-"`
}

// ParseVariant reads the form that String writes, as in "ts1:tenure=5:restriction=R2".
func ParseVariant(text string) (Variant, error) {
	parts := strings.Split(strings.TrimSpace(text), ":")
	v := Variant{Algorithm: parts[0], Parameters: map[string]string{}}
	for _, setting := range parts[1:] {
		name, value, found := strings.Cut(setting, "=")
		if !found {
			return v, fmt.Errorf("%q in %q should be NAME=VALUE", setting, text)
		}
		v.Parameters[name] = value
	}
	algorithm, err := solve.Find(v.Algorithm)
	if err != nil {
		return v, err
	}
	return v, algorithm.CheckParameters(v.Parameters)
}

// String names the variant.
func (v Variant) String() string {
	if v.Label != "" {
		return v.Label
	}
	parts := []string{v.Algorithm}
	for _, name := range slices.Sorted(maps.Keys(v.Parameters)) {
		parts = append(parts, name+"="+v.Parameters[name])
	}
	return strings.Join(parts, ":")
}

// check reports why the variant cannot run on an instance, which the message calls by name.
func (v Variant) check(in *gap.Instance, name string) error {
	algorithm, err := solve.Find(v.Algorithm)
	if err != nil {
		return err
	}
	if reason := algorithm.WhyNot(in); reason != "" {
		return fmt.Errorf("%s does not apply to %s: %s", cmp.Or(v.Name, v.Algorithm), name, reason)
	}
	return algorithm.CheckParameters(v.Parameters)
}
