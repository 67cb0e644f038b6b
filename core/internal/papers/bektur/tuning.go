package bektur

// What users may set is in MITS and Plain.
const (
	// buildAttempts is how many times a start is built afresh while a job fits nowhere. The last is then repaired.
	buildAttempts = 20
	// startAttempts is how many starts that cannot be repaired the plain search tries before it gives up.
	startAttempts = 10

	// perturbSwapShare is the share of a perturbation's moves that are swaps.
	perturbSwapShare = 0.5
	// A perturbation ends early once its threshold has risen thresholdRises times for one move, as there may be no
	// feasible move at all.
	thresholdRises = 200

	// ShortSearch has a list of shortListLength, and makes shortMovesPerJob moves for each job. One move looks at about
	// n²/m exchanges, so on large instances it makes only as many as look at shortExchanges in all.
	shortListLength  = 20
	shortMovesPerJob = 2
	shortExchanges   = 20_000_000
)
