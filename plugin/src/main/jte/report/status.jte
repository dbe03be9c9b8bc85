@param String status
<span class="status ${status}">${status.equals("unchecked") ? "not checked" : status}</span>
