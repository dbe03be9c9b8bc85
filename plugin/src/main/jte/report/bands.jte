@import org.castella.plugin.report.drawing.Band
@for(var band : Band.values())
  @if(band != Band.NONE)<span class="key"><i class="${band.style()}"></i>${band.meaning()}</span>@endif
@endfor
