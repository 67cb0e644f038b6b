package compare

import (
	"cmp"
	"errors"
	"slices"

	"gaplab/core/experiment"
	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/generate"
	"gaplab/site/link"
	"gaplab/site/request"
	"gaplab/site/ui/form"
)

// mostGenerated bounds the instances that a study generates.
const mostGenerated = 10_000

// plan reads the form as a study that is ready to start.
func (l *Lab) plan() (*study, error) {
	b := &batch{
		study:   &experiment.Study{CountIterations: l.form.Budget == byIterations},
		options: request.Options{Workers: 1, Brief: true},
	}
	if err := l.readSubjects(b); err != nil {
		return nil, err
	}
	if err := readBudget(l.form, b); err != nil {
		return nil, err
	}
	s := &study{batch: b}
	var err error
	if l.form.Tune {
		s.design, err = readDesign(l.form)
	} else {
		b.study.Variants, err = readVariants(l.form)
	}
	switch {
	case err != nil:
		return nil, err
	case s.design != nil:
		b.study.Variants = s.design.Variants()
	case l.form.Paper != "":
		s.paper = paperOf(l.form.Paper)
	}
	b.runs, err = b.study.Plan()
	return s, err
}

// readSubjects gives the batch every instance that the form names.
func (l *Lab) readSubjects(b *batch) error {
	if l.form.On == onCurrent {
		revision := l.needs.Workspace.Read()
		if err := revision.Reading().Err; err != nil {
			return referToSolve(err)
		}
		b.add(revision.Source(), revision.Entry())
		return nil
	}
	sources, err := sourcesOf(l.form)
	if err != nil {
		return err
	}
	for _, source := range sources {
		file, err := format.ReadText(source.File(), nil)
		if err != nil {
			return referToSolve(err)
		}
		for at, entry := range file.Entries {
			source.Number = at + 1
			b.add(source, entry)
		}
	}
	return nil
}

// sourcesOf lists a form's files or recipes.
func sourcesOf(study link.Study) (sources []link.Source, err error) {
	var recipes []generate.Recipe
	switch study.On {
	case onFiles:
		for _, file := range study.Files {
			sources = append(sources, link.Source{Text: file.Text})
		}
	case onPaper:
		recipes = paperOf(study.Paper).Recipes
	default:
		recipes, err = familyRecipes(study)
	}
	for _, recipe := range recipes {
		sources = append(sources, link.Source{Recipe: &recipe})
	}
	return sources, err
}

// familyRecipes returns the generator's recipe with one seed after another.
func familyRecipes(study link.Study) ([]generate.Recipe, error) {
	recipe, errRecipe := form.Recipe(study.Family)
	count, errCount := form.WholeNumber("the number of instances", study.Count, defaultCount, 1)
	if err := cmp.Or(errRecipe, errCount, gap.CheckSize(recipe.Agents, recipe.Jobs, recipe.Resources)); err != nil {
		return nil, err
	}
	if count > mostGenerated || count*recipe.Agents*recipe.Jobs*max(1, recipe.Resources) > gap.MaxCells {
		return nil, errors.New("the instances together are past the limit of 4,000,000 cells, or of 10,000 instances")
	}
	var recipes []generate.Recipe
	for range count {
		recipes = append(recipes, recipe)
		recipe.Seed++
	}
	return recipes, nil
}

func paperOf(id string) *experiment.Paper {
	papers := experiment.Papers()
	return &papers[max(0, slices.IndexFunc(papers, func(p experiment.Paper) bool { return p.ID == id }))]
}

func readBudget(study link.Study, b *batch) error {
	switch study.Budget {
	case byTime:
		seconds, err := form.PositiveNumber("the time per run", cmp.Or(study.Seconds, defaultSeconds))
		if err != nil {
			return err
		}
		b.options.Seconds = seconds.Float()
	case byIterations:
		iterations, err := form.WholeNumber("the number of iterations", study.Iterations, defaultIterations, 1)
		if err != nil {
			return err
		}
		b.options.Iterations = int64(iterations)
	}
	seeds, err := form.WholeNumber("the number of seeds", study.Seeds, defaultSeeds, 1)
	b.study.Seeds = seeds
	return err
}

func readVariants(study link.Study) ([]experiment.Variant, error) {
	var variants []experiment.Variant
	for _, text := range study.Variants {
		variant, err := experiment.ParseVariant(text)
		if err != nil {
			return nil, err
		}
		variants = append(variants, variant)
	}
	return variants, nil
}

// variedFactors returns the parameters that have levels, without the empty levels that typing leaves.
func variedFactors(study link.Study) []experiment.Factor {
	var factors []experiment.Factor
	for _, factor := range study.Factors {
		levels := slices.DeleteFunc(slices.Clone(factor.Levels), func(level string) bool { return level == "" })
		if len(levels) > 0 {
			factors = append(factors, experiment.Factor{Name: factor.Name, Levels: levels})
		}
	}
	return factors
}

func readDesign(study link.Study) (*experiment.Design, error) {
	design := &experiment.Design{Base: experiment.Variant{Algorithm: study.Base}, Factors: variedFactors(study)}
	return design, design.Check()
}
