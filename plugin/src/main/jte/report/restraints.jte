@import org.castella.plugin.report.MemberView
@param MemberView member
!{var run = member.run(); var rows = member.restraints();}
@if(!member.leads())
  <p class="aside run">Part of the run ${run.name()}, which is drawn with what holds it under <a href="#${member.lead().anchor()}">${member.lead().name()}</a>.</p>
@else
  @if(run.hasSeveralParts())
    <figure class="run">
      <h3>The run ${run.name()}, on which buckling and deflection are judged</h3>
      ${member.runDrawing()}
      <figcaption>Laid out straight; its depth is not to scale.<br>@template.report.restraintLegend()</figcaption>
    </figure>
  @elseif(!rows.isEmpty())
    <h3>What holds it</h3>
  @endif
  @if(!rows.isEmpty())
    <div class="scrolls"><table class="held">
      <thead><tr><th>Place${run.hasSeveralParts() ? " along the run" : ""} (mm)</th><th>In the web's plane</th><th>Sideways</th><th>Twist</th><th>From</th></tr></thead>
      <tbody>
      @for(var row : rows)
        <tr><td>${row.place()}</td><td>${row.inPlane()}</td><td>${row.sideways()}</td><td>${row.twist()}</td><td>${row.source()}</td></tr>
      @endfor
      </tbody>
    </table></div>
  @endif
@endif
