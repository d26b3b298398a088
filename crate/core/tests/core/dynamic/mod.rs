mod answers;
mod flow_oracle;
mod oracle;
mod properties;
mod snapshots;
mod sources;
mod trace;
