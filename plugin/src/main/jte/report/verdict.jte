@import org.castella.plugin.report.ReportView
@import org.castella.plugin.report.drawing.Typeset
@param ReportView view
<section class="verdict ${view.status()}">
  @template.report.status(status = view.status())
  <div>
    <p class="lead">${view.verdict()}</p>
    @for(var highest : view.highest().stream().toList())
      <p>Highest utilisation <b>${highest.utilisation()}</b> in <a href="#${highest.anchor()}">${highest.name()}</a>: ${highest.governing()}, ${highest.place()}, under ${Typeset.combination(highest.combination())}.</p>
    @endfor
    @if(view.members().stream().anyMatch(member -> member.status().equals("incomplete")))
      <p>An incomplete member lacks a check that it needs. It has not passed, whatever its utilisation.</p>
    @endif
  </div>
</section>
