package instancejson

import (
	"strings"

	"gaplab/core/gap"
)

// pythonNumbers replaces what Python's json module writes, though JSON has no such numbers.
var pythonNumbers = strings.NewReplacer("Infinity", "0", "NaN", "0")

// MayBeForeign reports whether a text that failed to be read could be another tool's JSON, or a Python dictionary.
// One that has a field which only instance JSON has is taken to be that, so that a slip in it stays an error.
func MayBeForeign(text string, failure error) bool {
	if strings.Contains(failure.Error(), "limit") && !strings.Contains(failure.Error(), "has no field") {
		return false
	}
	if CheckSyntax(pythonNumbers.Replace(text)) != nil && !strings.Contains(text, "':") {
		return false
	}
	has := func(key string) bool { return strings.Contains(text, `"`+key+`"`) }
	for _, rule := range gap.Rules() {
		if field := rule.Field(); field.Scope != gap.ByResource && (has(field.Key) || has(strings.ToLower(field.Key))) {
			return false
		}
	}
	_, resources, _ := strings.Cut(text, `"resources"`)
	listsObjects := strings.HasPrefix(strings.TrimLeft(resources, ": \t\n["), "{") &&
		strings.Contains(resources, `"demand`)
	return !listsObjects && !has("generate") && !has("fuzzy")
}
