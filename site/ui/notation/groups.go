package notation

import (
	"strings"

	"gaplab/core/gap"
)

// listedJobs is the most jobs that a list names.
const listedJobs = 8

// GroupMeaning says in a sentence what the groups of a field ask for.
func GroupMeaning(field *gap.Field) string {
	if field == gap.ApartRule.Field() {
		return "No agent takes two jobs of a group."
	}
	return "The jobs of a group have the same agents."
}

// JobList names jobs in a sentence, as in "Audit, Backup and Cabling".
func JobList(in *gap.Instance, jobs []int) string {
	var names []string
	for _, j := range jobs[:min(len(jobs), listedJobs)] {
		names = append(names, in.JobName(j))
	}
	if len(jobs) > listedJobs {
		names = append(names, gap.Count(len(jobs)-listedJobs, "other"))
	}
	last := len(names) - 1
	if last < 1 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
