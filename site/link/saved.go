package link

import (
	"encoding/json"
	"errors"
)

// Saved is version 1 of browser storage, which package library migrates.
type Saved struct {
	Version int  `json:"version"`
	Work    Work `json:"work"`
	// Earlier is the user's own instance that an example or a link last took the place of.
	Earlier *Source `json:"earlier,omitempty"`
}

// Restore reads version 1 of browser storage.
func Restore(text string) (saved Saved, err error) {
	if json.Unmarshal([]byte(text), &saved) != nil || saved.Version < 1 {
		return Saved{}, errors.New("the saved work is damaged")
	}
	if saved.Version > 1 {
		return Saved{}, ErrNewer
	}
	return saved, nil
}
