package library

import (
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"gaplab/site/link"
)

// version1Key is the one slot of version 1, which every copy of the site on an origin shares.
// An older copy or tab may still use it, so it is read and never written.
const version1Key = "gaplab.work"

// Version1 returns the work in version 1's slot, unless there is none or this library has seen it as it stands.
// The caller passes what it keeps of it to [Library.Migrate].
func (l *Library) Version1() (*link.Saved, error) {
	text := l.shared.Get(version1Key)
	if text == "" || l.isMigrated(fingerprint(text)) {
		return nil, nil
	}
	saved, err := link.Restore(text)
	if err != nil {
		// It stays where it is, and saying so once is enough.
		l.markMigrated(fingerprint(text))
		return nil, err
	}
	return &saved, nil
}

// Migrate makes an entry of a piece of version 1's work, and returns its slot. A piece that was migrated before,
// and may have been changed or deleted since, gets nil. One that storage has no room for is listed as unsaved.
func (l *Library) Migrate(piece Content) *Slot {
	mark := fingerprint(link.JSON(piece.Data))
	if l.isMigrated(mark) {
		return nil
	}
	slot := NewSlot("")
	l.Save(slot, piece)
	if slot.fault == nil {
		l.markMigrated(mark)
	} else {
		l.unmigrated[slot] = mark
	}
	return slot
}

// FinishMigration follows the last piece. Unless all of them were stored, the work comes up again at the next start.
func (l *Library) FinishMigration() {
	if len(l.unmigrated) == 0 {
		l.markMigrated(fingerprint(l.shared.Get(version1Key)))
	}
}

// noteMigrated follows the storing of a slot, which may be one that had no room at first.
func (l *Library) noteMigrated(slot *Slot) {
	if mark, waiting := l.unmigrated[slot]; waiting {
		l.markMigrated(mark)
		delete(l.unmigrated, slot)
	}
}

// dropUnmigrated follows the deletion of a slot's entry. Once the user has deleted all that only version 1's slot
// held, that slot gives up its room.
func (l *Library) dropUnmigrated(slot *Slot) {
	if _, waiting := l.unmigrated[slot]; !waiting {
		return
	}
	if len(l.unmigrated) == 1 {
		l.shared.Remove(version1Key)
	}
	l.noteMigrated(slot)
}

func (l *Library) isMigrated(mark string) bool {
	return slices.Contains(strings.Fields(l.shared.Get(l.prefix+migratedKey)), mark)
}

func (l *Library) markMigrated(mark string) {
	key := l.prefix + migratedKey
	// Without the mark the work comes up again, and finds its entry there already.
	_ = l.shared.Set(key, strings.TrimSpace(l.shared.Get(key)+" "+mark))
}

func fingerprint(text string) string {
	hash := fnv.New64a()
	hash.Write([]byte(text))
	return strconv.FormatUint(hash.Sum64(), 36)
}
