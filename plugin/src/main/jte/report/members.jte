@import org.castella.plugin.report.ReportView
@param ReportView view
<section id="members">
  <h2>Members, worst first @if(view.members().size() > 15)<input type="search" id="find" placeholder="Find a member" aria-label="Find a member" hidden>@endif</h2>
  <div class="scrolls ${view.members().size() > 40 ? "long" : ""}">
  <table>
    <thead><tr><th>Member</th><th>Section</th><th>Utilisation</th><th>Status</th><th>Governing check</th><th>Place (mm)</th><th>Combination</th></tr></thead>
    <tbody>
    @for(var member : view.members())
      <tr><th><a href="#${member.anchor()}">${member.name()}</a></th><td class="section">${member.result().member().section().name()}</td><td class="usage"><b>${member.utilisation()}</b><span class="meter"><i class="${member.band()}" style="width:${member.share()}%"></i></span></td><td class="whole">@template.report.status(status = member.status())@if(member.warnings() > 0) <span class="warned" title="Warnings">⚠&#xFE0E; ${member.warnings()}</span>@endif</td><td>${member.governing()}</td><td>${member.place()}</td><td>${member.combination()}</td></tr>
    @endfor
    </tbody>
  </table>
  </div>
</section>
