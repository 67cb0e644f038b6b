package generate

// planningTypes are the families that are shaped like planners' data.
var planningTypes = []Type{
	{
		ID: "depots", Name: "Customers to depots", Agents: 8, Jobs: 60, fill: depots,
		Summary: "Demand times distance, with customers around a few towns.",
	},
	{
		ID: "wages", Name: "Shifts at hourly wages", Agents: 8, Jobs: 40, fill: wages,
		Summary: "Each person has a rate, a contract and half of the skills.",
	},
	{
		ID: "groups", Name: "Groups to workshops", Agents: 12, Jobs: 80, fill: groups,
		Summary: "Groups rank five workshops, and the popular ones fill up.",
	},
	{
		ID: "teaching", Name: "Courses to teachers", Agents: 12, Jobs: 40, fill: teaching,
		Summary: "The best-liked courses, within hours and a number of courses each.",
	},
	{
		ID: "knapsacks", Name: "Cargo into containers", Agents: 5, Jobs: 40, fill: knapsacks,
		Summary: "Room for half of the items: take the most valuable load.",
	},
	{
		ID: "hosts", Name: "Virtual machines on hosts", Agents: 6, Jobs: 50, fill: hosts, resources: 2,
		Summary: "Standard sizes of CPU and memory, on three models of host.",
	},
	{
		ID: "vans", Name: "Deliveries to vans", Agents: 5, Jobs: 50, fill: vans, resources: 2,
		Summary: "The shortest detours, within each van's volume and weight.",
	},
	{
		ID: "bigm", Name: "Tasks with 99999 for never", Agents: 15, Jobs: 60, fill: bigM,
		Summary: "Most pairs have a huge cost instead of being forbidden.",
	},
	{
		ID: "identical", Name: "Jobs on identical machines", Agents: 8, Jobs: 30, fill: identical,
		Summary: "Finish as early as possible, on machines that are all alike.",
	},
	{
		ID: "speeds", Name: "Jobs on fast and slow machines", Agents: 6, Jobs: 40, fill: speeds,
		Summary: "Finish as early as possible, on machines of different speeds.",
	},
	{
		ID: "chores", Name: "Chores shared fairly", Agents: 10, Jobs: 40, fill: chores,
		Summary: "Even out the minutes, when few people can do each chore.",
	},
	{
		ID: "triplets", Name: "Pieces cut from bars", Agents: 8, Jobs: 24, fill: triplets,
		Summary: "Three pieces fill each bar exactly, with nothing to spare.",
	},
	{
		ID: "overbooked", Name: "More work than hours", Agents: 8, Jobs: 50, fill: overbooked,
		Summary: "What the team cannot take goes outside, at four times the rate.",
	},
}
