@import org.castella.plugin.report.ReportView
@param ReportView view
@template.report.verdict(view = view)
@template.report.frame(view = view)
@template.report.members(view = view)
@template.report.warningsAndAssumptions(view = view)
@if(!view.results().analysis().isEmpty())
  @template.report.analysis(view = view)
@endif
