package platform

import (
	"maps"
	"slices"
)

// Memory is storage that ends with the page.
type Memory map[string]string

// Get implements Storage.
func (m Memory) Get(key string) string { return m[key] }

// Set implements Storage.
func (m Memory) Set(key, value string) error {
	m[key] = value
	return nil
}

// Remove implements Storage.
func (m Memory) Remove(key string) { delete(m, key) }

// Keys implements Storage.
func (m Memory) Keys() []string { return slices.Sorted(maps.Keys(m)) }
