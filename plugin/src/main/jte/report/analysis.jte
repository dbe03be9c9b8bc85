@import org.castella.plugin.report.ReportView
@import org.castella.plugin.report.AnalysisView
@import org.castella.plugin.report.drawing.FrameDrawing
@param ReportView view
!{var results = view.results(); var runs = view.analyses();}
<section id="analysis">
  <h2>Frame analysis</h2>
  @if(runs.size() < results.analysis().size())<p class="aside">The ${runs.size()} combinations that govern a check, of ${results.analysis().size()}. The workbook has the reactions under all.</p>@endif
  <div class="rows runs">
    <div class="head"><span>Combination</span><span>Limit state</span><span>Analysis</span><span class="number">α<sub>cr</sub></span><span class="number">Largest movement</span></div>
    @for(var run : runs)
      <details>
        <summary><span>${run.result().combination()}</span><span>${run.result().limitState().name()}</span><span>${run.result().order()}</span><span class="number">${run.alphaCr()}</span><span class="number">${run.largestMovement()}</span></summary>
        <div class="working">
          @template.report.working(working = run.result().working())
          @template.report.listing(listing = run.reactions())
        </div>
      </details>
    @endfor
  </div>
  @for(var critical : AnalysisView.critical(results).stream().toList())
    <figure class="frame">
      ${FrameDrawing.mode(results.model().structure(), critical)}
      <figcaption>The buckling mode under ${critical.combination()}, which has the least α<sub>cr</sub>, ${new AnalysisView(critical).alphaCr()}; drawn through the nodes.</figcaption>
    </figure>
  @endfor
</section>
